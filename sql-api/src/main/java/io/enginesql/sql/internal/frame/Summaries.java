package io.enginesql.sql.internal.frame;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.CastNode;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.ColumnNames;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StringType;
import java.util.List;
import java.util.Locale;

/** {@code describe} and {@code summary}: a row of text for each statistic, all from one pass. */
public final class Summaries {
  private static final List<String> USUAL =
      List.of("count", "mean", "stddev", "min", "25%", "50%", "75%", "max");

  private Summaries() {}

  /** The basic statistics of the named columns, or of all if none is named. */
  public static Frame describe(Frame frame, List<String> names) {
    return of(
        names.isEmpty() ? frame : frame.select(Lists.map(names, frame::column)),
        List.of("count", "mean", "stddev", "min", "max"));
  }

  public static Frame of(Frame frame, List<String> statistics) {
    List<Integer> described =
        frame.positions().stream()
            .filter(i -> frame.type(i).kind().isNumeric() || frame.type(i) instanceof StringType)
            .toList();
    List<ExpressionNode> rows =
        Lists.map(
            statistics.isEmpty() ? USUAL : statistics,
            statistic -> {
              List<ExpressionNode> cells =
                  Lists.concat(
                      List.of(Calls.literal(statistic)),
                      Lists.map(
                          described,
                          i ->
                              statistic(
                                  statistic.toLowerCase(Locale.ROOT),
                                  frame.column(i),
                                  frame.type(i))));
              return Calls.function(
                  "struct",
                  Lists.map(
                      Lists.range(0, cells.size()),
                      i -> Alias.of(Calls.cast(cells.get(i), DataTypes.StringType), "c" + i)));
            });
    return frame
        .aggregate(List.of(), List.of(Alias.of(Calls.function("array", rows), "rows")))
        .select(List.of(Calls.function("inline_outer", List.of(ColumnNames.node("rows")))))
        .renamed(Lists.concat(List.of("summary"), Lists.map(described, frame::name)));
  }

  private static ExpressionNode statistic(String name, ExpressionNode column, DataType type) {
    ExpressionNode number =
        type instanceof StringType
            ? new CastNode(column, DataTypes.DoubleType, true, null)
            : column;
    if (name.matches("(100(\\.0*)?|\\d?\\d(\\.\\d*)?)%")) {
      double share = Double.parseDouble(name.substring(0, name.length() - 1)) / 100;
      return Calls.function("approx_percentile", List.of(number, Calls.literal(share)));
    }
    return switch (name) {
      case "count", "min", "max", "approx_count_distinct" -> Calls.function(name, List.of(column));
      case "mean", "stddev" -> Calls.function(name, List.of(number));
      case "count_distinct" ->
          Calls.function(List.of("count"), FunctionCall.Modifiers.DISTINCT, List.of(column));
      default ->
          throw new IllegalArgumentException(
              "'"
                  + name
                  + "' is no statistic. Use count, mean, stddev, min, max, count_distinct,"
                  + " approx_count_distinct, or a percentage such as 75%.");
    };
  }
}
