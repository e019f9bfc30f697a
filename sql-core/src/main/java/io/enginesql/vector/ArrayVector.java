package io.enginesql.vector;

import io.enginesql.vector.internal.Hashing;
import org.jspecify.annotations.Nullable;

/**
 * A column of the {@link Layout#ARRAY} layout. Each value is any range of one vector of elements,
 * which may hold others that no row uses: call {@link #compact()} before computing over all of
 * them.
 */
public final class ArrayVector extends FlatVector {
  private static final long serialVersionUID = 1L;

  private final FlatVector elements;
  private final int[] starts;
  private final int[] lengths;

  public ArrayVector(
      FlatVector elements, int[] starts, int[] lengths, long @Nullable [] nulls, int size) {
    super(size, nulls);
    this.elements = elements;
    this.starts = starts;
    this.lengths = lengths;
  }

  public FlatVector elements() {
    return elements;
  }

  public int[] starts() {
    return starts;
  }

  public int[] lengths() {
    return lengths;
  }

  /** The same arrays over exactly their elements, in row order. A null row has none. */
  public ArrayVector compact() {
    int[] newStarts = new int[size];
    int[] newLengths = new int[size];
    int total = 0;
    boolean inPlace = true;
    for (int row = 0; row < size; row++) {
      newStarts[row] = total;
      newLengths[row] = isNull(row) ? 0 : lengths[row];
      inPlace &= newLengths[row] == 0 || starts[row] == total;
      total = Math.addExact(total, newLengths[row]);
    }
    if (inPlace && total == elements.size) {
      return new ArrayVector(elements, newStarts, newLengths, nulls, size);
    }
    int[] used = new int[total];
    for (int row = 0; row < size; row++) {
      for (int i = 0; i < newLengths[row]; i++) {
        used[newStarts[row] + i] = starts[row] + i;
      }
    }
    return new ArrayVector(elements.gather(used, total), newStarts, newLengths, nulls, size);
  }

  /** Arrays of the same shapes over other elements. */
  public ArrayVector withElements(FlatVector replacement) {
    return new ArrayVector(replacement, starts, lengths, nulls, size);
  }

  @Override
  public ArrayVector gather(int[] rows, int count) {
    return new ArrayVector(
        elements,
        Selections.gather(starts, rows, count),
        Selections.gather(lengths, rows, count),
        Nulls.gather(nulls, rows, count),
        count);
  }

  @Override
  public ArrayVector withNulls(long @Nullable [] replacement) {
    return new ArrayVector(elements, starts, lengths, replacement, size);
  }

  @Override
  public int compareValue(int row, FlatVector other, int otherRow) {
    ArrayVector that = (ArrayVector) other;
    int shared = Math.min(lengths[row], that.lengths[otherRow]);
    for (int i = 0; i < shared; i++) {
      int order = elements.compare(starts[row] + i, that.elements, that.starts[otherRow] + i);
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(lengths[row], that.lengths[otherRow]);
  }

  @Override
  public long hashValue(int row) {
    long hash = 1;
    for (int i = 0; i < lengths[row]; i++) {
      hash = Hashing.combine(hash, elements.hash(starts[row] + i));
    }
    return hash;
  }

  @Override
  public long retainedBytes() {
    return nullBytes() + elements.retainedBytes() + 8L * starts.length;
  }
}
