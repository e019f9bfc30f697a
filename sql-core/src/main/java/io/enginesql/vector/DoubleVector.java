package io.enginesql.vector;

import io.enginesql.vector.internal.Hashing;
import org.jspecify.annotations.Nullable;

/** A column of the {@link Layout#DOUBLE} layout. */
public final class DoubleVector extends FlatVector {
  private static final long serialVersionUID = 1L;

  private final double[] values;

  public DoubleVector(double[] values, long @Nullable [] nulls, int size) {
    super(size, nulls);
    this.values = values;
  }

  /**
   * A long that orders as SQL orders doubles: the zeros are equal, and NaN equals itself and is
   * greatest.
   */
  public static long orderedBits(double value) {
    long bits = Double.doubleToLongBits(value + 0.0);
    return bits ^ ((bits >> 63) >>> 1);
  }

  public double[] values() {
    return values;
  }

  @Override
  public DoubleVector gather(int[] rows, int count) {
    double[] gathered = new double[count];
    for (int i = 0; i < count; i++) {
      gathered[i] = values[rows[i]];
    }
    return new DoubleVector(gathered, Nulls.gather(nulls, rows, count), count);
  }

  @Override
  public DoubleVector withNulls(long @Nullable [] replacement) {
    return new DoubleVector(values, replacement, size);
  }

  @Override
  public int compareValue(int row, FlatVector other, int otherRow) {
    return Long.compare(orderedBits(values[row]), orderedBits(other.getDouble(otherRow)));
  }

  @Override
  public long hashValue(int row) {
    return Hashing.mix(orderedBits(values[row]));
  }

  @Override
  public long retainedBytes() {
    return nullBytes() + 8L * values.length;
  }
}
