package io.enginesql.connector;

import java.io.Serializable;
import java.util.List;

/**
 * A test of one column. Null passes only {@code IS_NULL}.
 *
 * @param column a position in the table's schema
 * @param values what the column is compared with: never null, and boxed as {@link
 *     io.enginesql.vector.Values} says
 */
public record ColumnFilter(int column, Test test, List<Object> values) implements Serializable {
  /**
   * The two lists have one value or more, the tests for null have none, and the others have one.
   */
  public enum Test {
    IN,
    NOT_IN,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    IS_NULL,
    IS_NOT_NULL
  }
}
