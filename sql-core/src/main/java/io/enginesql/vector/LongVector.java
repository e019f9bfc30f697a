package io.enginesql.vector;

import io.enginesql.vector.internal.Hashing;
import org.jspecify.annotations.Nullable;

/** A column of the {@link Layout#LONG} layout. */
public final class LongVector extends FlatVector {
  private static final long serialVersionUID = 1L;

  private final long[] values;

  public LongVector(long[] values, long @Nullable [] nulls, int size) {
    super(size, nulls);
    this.values = values;
  }

  public long[] values() {
    return values;
  }

  @Override
  public LongVector gather(int[] rows, int count) {
    return new LongVector(gather(values, rows, count), Nulls.gather(nulls, rows, count), count);
  }

  static long[] gather(long[] source, int[] rows, int count) {
    long[] gathered = new long[count];
    for (int i = 0; i < count; i++) {
      gathered[i] = source[rows[i]];
    }
    return gathered;
  }

  @Override
  public LongVector withNulls(long @Nullable [] replacement) {
    return new LongVector(values, replacement, size);
  }

  @Override
  public int compareValue(int row, FlatVector other, int otherRow) {
    return Long.compare(values[row], other.getLong(otherRow));
  }

  @Override
  public long hashValue(int row) {
    return Hashing.mix(values[row]);
  }

  @Override
  public long retainedBytes() {
    return nullBytes() + 8L * values.length;
  }
}
