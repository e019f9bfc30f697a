package io.enginesql.vector;

import io.enginesql.vector.internal.Hashing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A column of the {@link Layout#BYTES} layout. Each value is any range of one shared array, so a
 * decoded page, a filter or a substring copies no bytes.
 */
public final class BytesVector extends FlatVector {
  private static final long serialVersionUID = 1L;

  private final byte[] data;
  private final int[] starts;
  private final int[] lengths;

  public BytesVector(byte[] data, int[] starts, int[] lengths, long @Nullable [] nulls, int size) {
    super(size, nulls);
    this.data = data;
    this.starts = starts;
    this.lengths = lengths;
  }

  public byte[] data() {
    return data;
  }

  public int[] starts() {
    return starts;
  }

  public int[] lengths() {
    return lengths;
  }

  @Override
  public BytesVector gather(int[] rows, int count) {
    return new BytesVector(
        data,
        Selections.gather(starts, rows, count),
        Selections.gather(lengths, rows, count),
        Nulls.gather(nulls, rows, count),
        count);
  }

  @Override
  public BytesVector withNulls(long @Nullable [] replacement) {
    return new BytesVector(data, starts, lengths, replacement, size);
  }

  @Override
  public int compareValue(int row, FlatVector other, int otherRow) {
    BytesVector that = (BytesVector) other;
    int start = starts[row];
    int otherStart = that.starts[otherRow];
    return Arrays.compareUnsigned(
        data,
        start,
        start + lengths[row],
        that.data,
        otherStart,
        otherStart + that.lengths[otherRow]);
  }

  public boolean equalValue(int row, BytesVector other, int otherRow) {
    int length = lengths[row];
    return length == other.lengths[otherRow]
        && Bytes.equal(data, starts[row], other.data, other.starts[otherRow], length);
  }

  @Override
  public long hashValue(int row) {
    return Hashing.bytes(data, starts[row], lengths[row]);
  }

  @Override
  public long retainedBytes() {
    return nullBytes() + data.length + 8L * starts.length;
  }
}
