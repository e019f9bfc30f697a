package io.enginesql.function.internal.support;

import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Selections;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.VectorBuilder;
import java.util.function.IntBinaryOperator;

/** The elements of one array, or the entries, keys or values of one map: a range of a vector. */
public record Items(FlatVector values, int start, int end) {
  /** The items of a row of arrays or maps. A null row has none. */
  public static Items of(FlatVector vector, int row) {
    ArrayVector arrays = (ArrayVector) vector;
    int start = arrays.starts()[row];
    return new Items(
        arrays.elements(), start, arrays.isNull(row) ? start : start + arrays.lengths()[row]);
  }

  public int size() {
    return end - start;
  }

  /** One field of items that are structs. A map's keys are field 0, and its values field 1. */
  public Items field(int index) {
    return new Items(((StructVector) values).field(index), start, end);
  }

  public boolean hasNull() {
    for (int i = start; values.nulls() != null && i < end; i++) {
      if (values.isNull(i)) {
        return true;
      }
    }
    return false;
  }

  /** The position in {@link #values} of the first item that equals a value, or -1. */
  public int find(FlatVector wanted, int row) {
    for (int i = start; i < end; i++) {
      if (values.compare(i, wanted, row) == 0) {
        return i;
      }
    }
    return -1;
  }

  /** The positions of the items in the given order, with ties as they stand. */
  public int[] sorted(IntBinaryOperator order) {
    int[] from = Selections.range(start, size());
    int[] to = new int[from.length];
    // A merge sort of our own, as the JDK's boxes and throws on a user's inconsistent comparator.
    for (long width = 1; width < from.length; width *= 2) {
      for (long low = 0; low < from.length; low += 2 * width) {
        int middle = (int) Math.min(low + width, from.length);
        int high = (int) Math.min(low + 2 * width, from.length);
        int left = (int) low;
        int right = middle;
        for (int i = left; i < high; i++) {
          boolean takesLeft =
              right == high || (left < middle && order.applyAsInt(from[right], from[left]) >= 0);
          to[i] = takesLeft ? from[left++] : from[right++];
        }
      }
      int[] merged = to;
      to = from;
      from = merged;
    }
    return from;
  }

  /** The positions of the items in ascending order, nulls first. */
  public int[] sorted() {
    return sorted((left, right) -> values.compare(left, values, right));
  }

  /** Appends the value at a position, or null if that is not one of these items. */
  public void appendOrNull(int position, VectorBuilder out) {
    if (position >= start && position < end) {
      out.append(values, position);
    } else {
      out.appendNull();
    }
  }

  public void appendTo(VectorBuilder out) {
    for (int i = start; i < end; i++) {
      out.append(values, i);
    }
  }
}
