package io.enginesql.exec.internal.hash;

import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import java.io.Serializable;

/** The least and greatest of some longs. */
public record LongRange(long low, long high) implements Serializable {
  public static final LongRange EMPTY = new LongRange(Long.MAX_VALUE, Long.MIN_VALUE);

  /** The range of the values that are not null. */
  public static LongRange of(LongVector vector) {
    long[] values = vector.values();
    long[] nulls = vector.nulls();
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (int row = 0; row < vector.size(); row++) {
      if (!Nulls.isSet(nulls, row)) {
        low = Math.min(low, values[row]);
        high = Math.max(high, values[row]);
      }
    }
    return new LongRange(low, high);
  }

  public boolean isEmpty() {
    return low > high;
  }

  /** How many longs lie within; exact while that is less than 2^53. */
  public double span() {
    long distance = high - low;
    return isEmpty() ? 0 : distance < 0 ? 0x1p64 : distance + 1.0;
  }

  public LongRange union(LongRange other) {
    return new LongRange(Math.min(low, other.low), Math.max(high, other.high));
  }
}
