package io.enginesql.vector;

import io.enginesql.vector.internal.Hashing;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A column of 128-bit integers, for the {@link Layout#WIDE} layout. Wide types mostly hold small
 * numbers, so the upper halves may be left out when every value fits in a long.
 */
public final class WideVector extends FlatVector {
  private static final long serialVersionUID = 1L;

  private final long @Nullable [] high;
  private final long[] low;

  public WideVector(long @Nullable [] high, long[] low, long @Nullable [] nulls, int size) {
    super(size, nulls);
    this.high = high;
    this.low = low;
  }

  public static BigInteger toBigInteger(long high, long low) {
    return new BigInteger(ByteBuffer.allocate(16).putLong(high).putLong(low).array());
  }

  /** The upper halves, or null if {@link #low()} holds the whole of every value. */
  public long @Nullable [] high() {
    return high;
  }

  public long high(int row) {
    return high == null ? low[row] >> 63 : high[row];
  }

  public long[] low() {
    return low;
  }

  public boolean fitsLong(int row) {
    return high == null || high[row] == low[row] >> 63;
  }

  public BigInteger getUnscaled(int row) {
    return fitsLong(row) ? BigInteger.valueOf(low[row]) : toBigInteger(high(row), low[row]);
  }

  @Override
  public WideVector gather(int[] rows, int count) {
    return new WideVector(
        high == null ? null : LongVector.gather(high, rows, count),
        LongVector.gather(low, rows, count),
        Nulls.gather(nulls, rows, count),
        count);
  }

  @Override
  public WideVector withNulls(long @Nullable [] replacement) {
    return new WideVector(high, low, replacement, size);
  }

  @Override
  public int compareValue(int row, FlatVector other, int otherRow) {
    WideVector that = (WideVector) other;
    int order = Long.compare(high(row), that.high(otherRow));
    return order != 0 ? order : Long.compareUnsigned(low[row], that.low[otherRow]);
  }

  @Override
  public long hashValue(int row) {
    return Hashing.mix(low[row] + 31 * high(row));
  }

  @Override
  public long retainedBytes() {
    return nullBytes() + (high == null ? 8L : 16L) * low.length;
  }
}
