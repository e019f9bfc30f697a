package io.enginesql.sql.internal.command;

import io.enginesql.core.AnalysisException;
import io.enginesql.parser.statement.SessionCommand;
import io.enginesql.parser.statement.Statement;
import io.enginesql.parser.statement.TableCommand;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.planner.rel.Lists;
import io.enginesql.sql.internal.QueryRun;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import java.util.List;

/** Carries out a statement at once if it is a command, and gives its result as a query. */
public record Commands(SessionState session) {
  public BoundQuery execute(Statement statement) {
    if (statement instanceof Statement.Query query) {
      return session.binder().bind(query.tree());
    }
    if (statement instanceof SessionCommand.Explain explain
        && explain.statement() instanceof Statement.Query query) {
      return strings(
          List.of("plan"), List.of(new QueryRun(session, execute(query)).explain(explain.mode())));
    }
    if (statement instanceof TableCommand.CreateView view
        && view.scope() == TableCommand.ViewScope.TEMPORARY) {
      BoundQuery query = execute(view.query());
      List<String> names = Lists.map(view.columns(), TableCommand.ViewColumn::name);
      session
          .temporaryViews()
          .create(
              view.name().get(0),
              names.isEmpty() ? query : query.withColumnNames(names),
              view.replace());
      return nothing();
    }
    if (statement instanceof TableCommand.Drop drop
        && drop.view()
        && session.temporaryViews().drop(drop.name().get(0))) {
      return nothing();
    }
    if (statement instanceof SessionCommand.SetSetting set) {
      session.set(set.key(), set.value());
      return strings(List.of("key", "value"), List.of(set.key(), set.value()));
    }
    if (statement instanceof SessionCommand.Reset reset && reset.key() != null) {
      session.reset(reset.key());
      return nothing();
    }
    throw new AnalysisException(
        "UNSUPPORTED_FEATURE.COMMAND",
        "The command " + statement.getClass().getSimpleName() + " is not supported.");
  }

  private BoundQuery strings(List<String> names, List<String> row) {
    return session.rows(
        DataTypes.createStructType(
            Lists.map(
                names, name -> DataTypes.createStructField(name, DataTypes.StringType, false))),
        List.of(row));
  }

  private BoundQuery nothing() {
    return session.rows(new StructType(), List.of());
  }
}
