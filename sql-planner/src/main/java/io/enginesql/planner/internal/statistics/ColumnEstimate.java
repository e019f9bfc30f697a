package io.enginesql.planner.internal.statistics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is guessed of one column.
 *
 * @param domain the distinct values before any filter or join took some away
 * @param sourceRows the rows of the table or aggregate that it comes from
 * @param low the least value as a number, or NaN if unknown
 */
public record ColumnEstimate(
    double distinct,
    double domain,
    double sourceRows,
    double low,
    double high,
    double nullFraction) {
  static ColumnEstimate ofDistinct(double distinct) {
    return new ColumnEstimate(distinct, distinct, distinct, Double.NaN, Double.NaN, 0);
  }

  /** The number by which an equality of the two columns divides the pairs of rows. */
  public static double equalityDivisor(ColumnEstimate left, ColumnEstimate right) {
    // Filters on the two sides pick from the shared domain independently.
    return Math.max(
        1, Math.max(Math.max(left.distinct, right.distinct), Math.min(left.domain, right.domain)));
  }

  /**
   * The same for several equalities, whose columns usually form one key rather than vary
   * independently.
   */
  public static double equalityDivisor(List<ColumnEstimate> left, List<ColumnEstimate> right) {
    double product = 1;
    double limit = 1;
    for (int i = 0; i < left.size(); i++) {
      double divisor = equalityDivisor(left.get(i), right.get(i));
      product *= divisor;
      limit =
          Math.max(
              limit, Math.max(divisor, Math.min(left.get(i).sourceRows, right.get(i).sourceRows)));
    }
    return Math.min(product, limit);
  }

  public ColumnEstimate atMost(double count) {
    return count >= distinct
        ? this
        : new ColumnEstimate(count, domain, sourceRows, low, high, nullFraction);
  }

  ColumnEstimate within(double newLow, double newHigh, double newDistinct) {
    return new ColumnEstimate(newDistinct, domain, sourceRows, newLow, newHigh, 0);
  }

  boolean hasRange() {
    return low <= high && Double.isFinite(high - low);
  }

  /** A boxed value as a number, or NaN. */
  static double number(@Nullable Object value) {
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
