package io.enginesql.sql;

import io.enginesql.core.Row;
import io.enginesql.parser.relation.Select;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.planner.binder.BoundRelation;
import io.enginesql.planner.rel.Lists;
import io.enginesql.sql.internal.QueryRun;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.types.StructType;
import java.util.List;

/** A query that has been checked, and that runs each time its rows are asked for. Immutable. */
public final class Dataset<T> {
  private final EngineSession session;
  private final BoundQuery query;

  Dataset(EngineSession session, BoundQuery query) {
    this.session = session;
    this.query = query;
  }

  public StructType schema() {
    return query.schema();
  }

  public String[] columns() {
    return schema().fieldNames();
  }

  /** The same rows under new column names. */
  public Dataset<Row> toDF(String... names) {
    return new Dataset<>(session, query.withColumnNames(List.of(names)));
  }

  /** Selects expressions that are written in SQL. */
  public Dataset<Row> selectExpr(String... expressions) {
    SessionState state = session.state();
    return new Dataset<>(
        session,
        state
            .binder()
            .bind(
                Select.of(
                    new BoundRelation(query),
                    Lists.map(List.of(expressions), state.parser()::namedExpression))));
  }

  public void createOrReplaceTempView(String name) {
    session.state().temporaryViews().create(name, new TemporaryViews.OfPlan(query), true);
  }

  /** Runs the query, and brings all its rows here. */
  @SuppressWarnings("unchecked") // Every Dataset is one of rows.
  public List<T> collectAsList() {
    return (List<T>) new QueryRun(session.state(), query).collect();
  }
}
