package io.enginesql.planner.internal.statistics;

import io.enginesql.function.internal.cast.Casts;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Compare;
import io.enginesql.udf.spi.Expression.Literal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Guesses what a filter leaves, taking values to be spread evenly and columns to be independent.
 */
public final class Selectivity {
  private static final double UNKNOWN = 0.25;
  private static final double UNKNOWN_RANGE = 0.4;

  private final Estimate input;
  // Narrowed by each condition in turn, so that two bounds on one column count as one range.
  private final List<ColumnEstimate> columns;

  private Selectivity(Estimate input) {
    this.input = input;
    this.columns = new ArrayList<>(input.columns());
  }

  public static Estimate filter(Estimate input, Expression condition) {
    Selectivity selectivity = new Selectivity(input);
    return new Estimate(input.rows() * selectivity.narrow(condition), selectivity.columns);
  }

  /** The share of rows that pass. */
  public static double of(Estimate input, Expression condition) {
    return new Selectivity(input).narrow(condition);
  }

  private double narrow(Expression condition) {
    if (condition instanceof Expression.And) {
      return condition.children().stream()
          .mapToDouble(this::narrow)
          .reduce(1, (left, right) -> left * right);
    }
    Estimate current = new Estimate(input.rows(), columns);
    if (condition instanceof Expression.Or) {
      return 1
          - condition.children().stream()
              .mapToDouble(child -> 1 - of(current, child))
              .reduce(1, (left, right) -> left * right);
    }
    if (condition instanceof Expression.Not not) {
      return Math.max(0.01, 1 - of(current, not.operand()));
    }
    if (condition instanceof Expression.IsNull test) {
      return Math.max(0.01, current.of(test.operand()).nullFraction());
    }
    if (condition instanceof Expression.In in) {
      return keepValues(in.operand(), current.of(in.operand()), in.values().size());
    }
    if (condition instanceof Compare compare) {
      return compare(compare, current);
    }
    return Expression.TRUE.equals(condition) ? 1 : UNKNOWN;
  }

  private double compare(Compare compare, Estimate current) {
    ColumnEstimate left = current.of(compare.left());
    boolean againstConstant = Expressions.columns(compare.right()).isEmpty();
    return switch (compare.comparison()) {
      case EQUAL, NOT_DISTINCT ->
          againstConstant
              ? keepValues(compare.left(), left, 1)
              : 1 / ColumnEstimate.equalityDivisor(left, current.of(compare.right()));
      case NOT_EQUAL -> 1 - 1 / Math.max(2, left.distinct());
      case LESS, LESS_OR_EQUAL -> keepRange(compare.left(), left, left.low(), bound(compare));
      case GREATER, GREATER_OR_EQUAL ->
          keepRange(compare.left(), left, bound(compare), left.high());
    };
  }

  private double keepValues(Expression operand, ColumnEstimate values, int count) {
    update(operand, values.within(values.low(), values.high(), Math.min(count, values.distinct())));
    // A function of a column, such as a prefix or a year, has far fewer values than the column.
    double distinct =
        columnOf(operand) == null
            ? Math.min(values.distinct(), Math.max(20, 4.0 * count))
            : values.distinct();
    return Math.min(1, count / distinct) * (1 - values.nullFraction());
  }

  private double keepRange(Expression operand, ColumnEstimate values, double from, double to) {
    if (!values.hasRange() || Double.isNaN(from) || Double.isNaN(to)) {
      return UNKNOWN_RANGE;
    }
    double low = Math.max(values.low(), from);
    double high = Math.max(low, Math.min(values.high(), to));
    double spacing = (values.high() - values.low()) / Math.max(1, values.distinct() - 1);
    double share =
        spacing == 0
            ? 1
            : Math.min(1, (high - low + spacing) / (values.high() - values.low() + spacing));
    update(operand, values.within(low, high, Math.max(1, values.distinct() * share)));
    return share * (1 - values.nullFraction());
  }

  private void update(Expression operand, ColumnEstimate narrowed) {
    Column column = columnOf(operand);
    if (column != null) {
      columns.set(column.index(), narrowed);
    }
  }

  private static @Nullable Column columnOf(Expression operand) {
    if (operand instanceof Expression.Invoke call && Casts.isLossless(call)) {
      return columnOf(call.children().get(0));
    }
    return operand instanceof Column column ? column : null;
  }

  private static double bound(Compare compare) {
    return compare.right() instanceof Literal literal
        ? ColumnEstimate.number(literal.value())
        : Double.NaN;
  }
}
