package io.enginesql.sql.expressions;

import io.enginesql.sql.Column;
import java.util.List;

/** Starts a {@link WindowSpec}. */
public final class Window {
  private static final WindowSpec ALL = new WindowSpec(List.of(), List.of(), null);

  private Window() {}

  /** A window over the rows that have the same values here. */
  public static WindowSpec partitionBy(String columnName, String... more) {
    return ALL.partitionBy(columnName, more);
  }

  /** A window over the rows that have the same values here. */
  public static WindowSpec partitionBy(Column... columns) {
    return ALL.partitionBy(columns);
  }

  /** A window over all rows, in this order. */
  public static WindowSpec orderBy(String columnName, String... more) {
    return ALL.orderBy(columnName, more);
  }

  /** A window over all rows, in this order. */
  public static WindowSpec orderBy(Column... columns) {
    return ALL.orderBy(columns);
  }

  /** See {@link WindowSpec#rowsBetween}. */
  public static WindowSpec rowsBetween(long start, long end) {
    return ALL.rowsBetween(start, end);
  }

  /** See {@link WindowSpec#rangeBetween}. */
  public static WindowSpec rangeBetween(long start, long end) {
    return ALL.rangeBetween(start, end);
  }

  /** The bound at the first row of a partition. */
  public static long unboundedPreceding() {
    return Long.MIN_VALUE;
  }

  /** The bound at the last row of a partition. */
  public static long unboundedFollowing() {
    return Long.MAX_VALUE;
  }

  /** The bound at the current row. */
  public static long currentRow() {
    return 0;
  }
}
