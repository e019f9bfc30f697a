package io.enginesql.connector;

import io.enginesql.vector.Values;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one column that can pass a filter, boxed as {@link io.enginesql.vector.Values}
 * says. Null never passes.
 *
 * @param column a position in the table's schema
 * @param low the least value, inclusive, or null for no bound
 * @param values the only values that pass, or null for any within the bounds
 */
public record Domain(
    int column, @Nullable Object low, @Nullable Object high, @Nullable List<Object> values)
    implements Serializable {
  /** Whether a value from {@code minimum} to {@code maximum} can pass. */
  public boolean overlaps(Object minimum, Object maximum) {
    if ((low != null && Values.compare(maximum, low) < 0)
        || (high != null && Values.compare(minimum, high) > 0)) {
      return false;
    }
    return values == null
        || values.stream()
            .anyMatch(
                value ->
                    Values.compare(minimum, value) <= 0 && Values.compare(value, maximum) <= 0);
  }
}
