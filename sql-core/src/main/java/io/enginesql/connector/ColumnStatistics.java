package io.enginesql.connector;

import org.jspecify.annotations.Nullable;

/**
 * Estimates for choosing a plan. No answer depends on them.
 *
 * @param minimum boxed as {@link io.enginesql.vector.Values} says, or null if unknown
 * @param distinctValues zero if unknown
 */
public record ColumnStatistics(
    @Nullable Object minimum, @Nullable Object maximum, long distinctValues, double nullFraction) {
  public static final ColumnStatistics UNKNOWN = new ColumnStatistics(null, null, 0, 0);
}
