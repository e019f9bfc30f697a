package io.enginesql.vector;

import io.enginesql.vector.internal.Hashing;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A vector with a slot for each row. The slot of a null row holds anything that is safe to read.
 *
 * <p>The getters are for convenience, and each works on one layout. Hot loops read the arrays.
 */
public abstract sealed class FlatVector extends Vector
    permits LongVector, DoubleVector, WideVector, BytesVector, ArrayVector, StructVector {
  private static final long serialVersionUID = 1L;

  final long @Nullable [] nulls;

  FlatVector(int size, long @Nullable [] nulls) {
    super(size);
    this.nulls = nulls;
  }

  /** See {@link Nulls}. Bits past the last row mean nothing. */
  public final long @Nullable [] nulls() {
    return nulls;
  }

  @Override
  public final boolean isNull(int row) {
    return Nulls.isSet(nulls, row);
  }

  @Override
  public final FlatVector flatten() {
    return this;
  }

  @Override
  public final Vector select(int[] rows, int count) {
    return new DictionaryVector(this, rows, count);
  }

  /** A copy of the given rows. Bytes and array elements stay shared. */
  public abstract FlatVector gather(int[] rows, int count);

  /** The same slots under another null bitmap. */
  public abstract FlatVector withNulls(long @Nullable [] replacement);

  /** Orders two values of one type, neither of them null, as SQL does. */
  public abstract int compareValue(int row, FlatVector other, int otherRow);

  /** A hash of a value that is not null. Values that compare equal hash alike. */
  public abstract long hashValue(int row);

  /** Orders two rows, a null before any value. */
  public final int compare(int row, FlatVector other, int otherRow) {
    boolean leftNull = isNull(row);
    boolean rightNull = other.isNull(otherRow);
    return leftNull || rightNull
        ? Boolean.compare(rightNull, leftNull)
        : compareValue(row, other, otherRow);
  }

  public final long hash(int row) {
    return isNull(row) ? Hashing.NULL : hashValue(row);
  }

  public final long getLong(int row) {
    return ((LongVector) this).values()[row];
  }

  public final int getInt(int row) {
    return (int) getLong(row);
  }

  public final boolean getBoolean(int row) {
    return getLong(row) != 0;
  }

  public final double getDouble(int row) {
    return ((DoubleVector) this).values()[row];
  }

  /** A view of a string's or binary value's bytes. */
  public final Bytes getBytes(int row) {
    BytesVector bytes = (BytesVector) this;
    return new Bytes(bytes.data(), bytes.starts()[row], bytes.lengths()[row]);
  }

  public final String getString(int row) {
    return getBytes(row).toString();
  }

  /** A decimal of either layout. */
  public final BigDecimal getDecimal(int row, int scale) {
    if (this instanceof WideVector wide) {
      return wide.fitsLong(row)
          ? BigDecimal.valueOf(wide.low()[row], scale)
          : new BigDecimal(wide.getUnscaled(row), scale);
    }
    return BigDecimal.valueOf(getLong(row), scale);
  }

  final long nullBytes() {
    return nulls == null ? 32 : 32 + 8L * nulls.length;
  }
}
