package io.enginesql.udf.spi;

import io.enginesql.core.error.Position;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A scalar function resolved for its argument types.
 *
 * @param name what plans show
 * @param variant everything besides the name, argument values and result type that the kernel's
 *     result depends on: operations with equal names and variants are taken to be the same, and
 *     computed once
 * @param position where the call was written, for the kernel's errors
 */
public record Operation(
    String name,
    Serializable variant,
    NullHandling nullHandling,
    Volatility volatility,
    Kernel.Factory kernels,
    @Nullable Position position)
    implements Serializable {

  /** What the optimizer may assume about nulls. The kernel must see to it. */
  public enum NullHandling {
    /** The result is null if any argument is. */
    STRICT,
    /** The result is never null. */
    NEVER_NULL,
    CUSTOM
  }

  /** For how long equal arguments give equal results. */
  public enum Volatility {
    ALWAYS_SAME,
    /** Like the current time. */
    SAME_IN_QUERY,
    /** Like a random number. Each call that is written needs a variant of its own. */
    VOLATILE
  }

  public boolean neverNull() {
    return nullHandling == NullHandling.NEVER_NULL;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operation that
        && name.equals(that.name)
        && variant.equals(that.variant);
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
