package io.enginesql.sql.internal.frame;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.Setting;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.relation.Unpivot;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.bound.BoundValue;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls that turn rows into columns, or columns into rows. */
public record Reshaping(Frame frame) {

  /** Without values, all columns that are not kept become rows. */
  public Frame unpivot(
      List<ExpressionNode> kept,
      @Nullable List<ExpressionNode> values,
      String nameColumn,
      String valueColumn) {
    List<Unpivot.Group> groups =
        values == null ? null : Lists.map(values, value -> new Unpivot.Group(List.of(value), null));
    return frame.derive(
        new Unpivot(frame.node(), kept, groups, nameColumn, List.of(valueColumn), true, null));
  }

  /** The distinct values of a column, in order. This runs a query. */
  public List<ExpressionNode> pivotValues(ExpressionNode column) {
    Frame distinct = frame.select(List.of(column)).distinct();
    return Lists.map(
        constants(distinct.sort(distinct.columns(), true), Settings.PIVOT_LIMIT),
        row -> new BoundValue(row.get(0), ""));
  }

  /** A row for each other column, and a column for each value of the index. This runs the query. */
  public Frame transpose(ExpressionNode index) {
    Frame others = new Projections(frame).dropColumns(List.of(index));
    ExpressionNode values =
        others.width() == 0
            ? Calls.literal(new String[0])
            : Calls.function("array", others.columns());
    Frame rows =
        frame
            .where(OperatorCall.of("isnotnull", index))
            .sort(List.of(index), true)
            .select(List.of(Calls.cast(index, DataTypes.StringType), values));
    List<List<Expression.Literal>> found = constants(rows, Settings.TRANSPOSE_LIMIT);
    StructType schema = new StructType().add("key", DataTypes.StringType, false);
    for (List<Expression.Literal> row : found) {
      schema =
          schema.add(String.valueOf(row.get(0).value()), ((ArrayType) rows.type(1)).elementType());
    }
    List<List<@Nullable Object>> result =
        Lists.map(
            others.positions(),
            i -> {
              List<@Nullable Object> cells = new ArrayList<>(List.of(others.name(i)));
              found.forEach(
                  row -> cells.add(((List<?>) requireNonNull(row.get(1).value())).get(i)));
              return cells;
            });
    return Frame.of(frame.session(), frame.session().rows(schema, result));
  }

  /** The rows that are to become columns, of which a setting limits the number. */
  private List<List<Expression.Literal>> constants(Frame query, Setting<Long> limit) {
    int most = (int) Math.min(frame.session().settings().get(limit), Integer.MAX_VALUE - 1);
    List<List<Expression.Literal>> rows =
        query
            .limit(most + 1)
            .run()
            .collect(
                batch -> {
                  List<FlatVector> columns =
                      Stream.of(batch.columns()).map(Vector::flatten).toList();
                  return Lists.map(
                      Lists.range(0, batch.size()),
                      row ->
                          Lists.map(
                              query.positions(),
                              i ->
                                  new Expression.Literal(
                                      Values.get(query.type(i), columns.get(i), row),
                                      query.type(i))));
                });
    if (rows.size() > most) {
      throw new AnalysisException(
          "TOO_MANY_COLUMNS",
          "This would make more than "
              + most
              + " columns. If that is meant, raise "
              + limit.name()
              + ".");
    }
    return rows;
  }
}
