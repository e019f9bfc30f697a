package io.enginesql.planner.internal.statistics;

import io.enginesql.function.internal.cast.Casts;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.List;

/** What is guessed of an operator's output. */
public record Estimate(double rows, List<ColumnEstimate> columns) {
  /** Small enough that the product of two is finite. */
  private static final double MOST_ROWS = 1e150;

  public Estimate {
    // Operators size their work by this, so it must be a number whatever the statistics were.
    rows = rows >= 1 ? Math.min(rows, MOST_ROWS) : 1;
  }

  /** What is guessed of an expression over these columns. */
  public ColumnEstimate of(Expression expression) {
    if (expression instanceof Expression.Column column) {
      return columns.get(column.index()).atMost(rows);
    }
    if (expression instanceof Expression.Invoke call
        && Casts.isLossless(call)
        && call.type().kind().isNumeric()) {
      return of(call.children().get(0));
    }
    double combinations =
        Expressions.columns(expression).stream()
            .mapToDouble(index -> columns.get(index).distinct())
            .reduce(1, (left, right) -> left * right);
    return ColumnEstimate.ofDistinct(Math.min(rows, combinations));
  }

  Estimate withRows(double count) {
    return new Estimate(count, columns);
  }
}
