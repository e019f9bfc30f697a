package io.enginesql.connector;

import io.enginesql.types.DataType;
import java.io.Serializable;
import java.util.List;

/**
 * Aggregates that a table may compute itself.
 *
 * @param keys positions in the table's schema; there may be none
 */
public record Grouping(List<Integer> keys, List<Measure> measures) implements Serializable {
  /** Each passes over nulls. Over no values, a count is 0 and the others are null. */
  public enum Function {
    COUNT,
    SUM,
    MIN,
    MAX
  }

  /**
   * One aggregate. Only integers and decimals are summed, into a decimal.
   *
   * @param column a position in the table's schema, or {@link #ROWS}
   * @param type that of the result
   */
  public record Measure(Function function, int column, DataType type) implements Serializable {
    /** In place of a column, for counting rows. */
    public static final int ROWS = -1;
  }
}
