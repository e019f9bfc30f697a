package io.enginesql.udf.spi;

import io.enginesql.types.DataType;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An aggregate function resolved for its argument types.
 *
 * @param variant as for an {@link Operation}
 * @param nullable whether the result can be null, as for a group without rows
 */
public record Aggregation(
    String name,
    Serializable variant,
    DataType stateType,
    DataType resultType,
    boolean nullable,
    Accumulator.Factory accumulators)
    implements Serializable {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Aggregation that
        && name.equals(that.name)
        && variant.equals(that.variant)
        && resultType.equals(that.resultType);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
