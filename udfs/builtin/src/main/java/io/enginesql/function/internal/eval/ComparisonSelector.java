package io.enginesql.function.internal.eval;

import io.enginesql.udf.internal.Flattener;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.WideVector;

/** Compares the two columns of a batch. */
final class ComparisonSelector implements Selector {
  private final Comparison comparison;
  private final Flattener leftFlattener = new Flattener();
  private final Flattener rightFlattener = new Flattener();

  ComparisonSelector(Comparison comparison) {
    this.comparison = comparison;
  }

  @Override
  public int select(Batch operands, int[] selected) {
    int size = operands.size();
    FlatVector left = leftFlattener.flatten(operands.column(0));
    FlatVector right = rightFlattener.flatten(operands.column(1));
    long[] nulls = Nulls.union(left.nulls(), right.nulls(), size);
    if (comparison == Comparison.NOT_DISTINCT && nulls != null) {
      return selectByOrder(left, right, size, selected);
    }
    return Nulls.removeNulls(nulls, selected, selectIgnoringNulls(left, right, size, selected));
  }

  private int selectIgnoringNulls(FlatVector left, FlatVector right, int size, int[] selected) {
    if (left instanceof LongVector first && right instanceof LongVector second) {
      return selectLongs(first.values(), second.values(), size, selected);
    }
    if (left instanceof DoubleVector first && right instanceof DoubleVector second) {
      return selectLongs(orderedBits(first, size), orderedBits(second, size), size, selected);
    }
    if (left instanceof WideVector first
        && right instanceof WideVector second
        && first.high() == null
        && second.high() == null) {
      return selectLongs(first.low(), second.low(), size, selected);
    }
    if (left instanceof BytesVector first
        && right instanceof BytesVector second
        && comparison.holds(-1) == comparison.holds(1)) {
      return selectByEquality(first, second, size, selected);
    }
    return selectByOrder(left, right, size, selected);
  }

  // Arithmetic on sign bits: a branch here would be mispredicted for every second row.
  private int selectLongs(long[] left, long[] right, int size, int[] selected) {
    int count = 0;
    int inverted = comparison.holds(0) ? 1 : 0;
    if (comparison.holds(-1) == comparison.holds(1)) {
      for (int row = 0; row < size; row++) {
        long difference = left[row] ^ right[row];
        selected[count] = row;
        count += (int) ((difference | -difference) >>> 63) ^ inverted;
      }
      return count;
    }
    boolean swapped = comparison == Comparison.GREATER || comparison == Comparison.LESS_OR_EQUAL;
    long[] smaller = swapped ? right : left;
    long[] larger = swapped ? left : right;
    for (int row = 0; row < size; row++) {
      long difference = smaller[row] - larger[row];
      long overflow = (smaller[row] ^ larger[row]) & (difference ^ smaller[row]);
      selected[count] = row;
      count += (int) ((difference ^ overflow) >>> 63) ^ inverted;
    }
    return count;
  }

  private int selectByEquality(BytesVector left, BytesVector right, int size, int[] selected) {
    boolean wanted = comparison.holds(0);
    int count = 0;
    for (int row = 0; row < size; row++) {
      if (left.equalValue(row, right, row) == wanted) {
        selected[count++] = row;
      }
    }
    return count;
  }

  private int selectByOrder(FlatVector left, FlatVector right, int size, int[] selected) {
    int count = 0;
    for (int row = 0; row < size; row++) {
      if (comparison.holds(left.compare(row, right, row))) {
        selected[count++] = row;
      }
    }
    return count;
  }

  private static long[] orderedBits(DoubleVector vector, int size) {
    double[] values = vector.values();
    long[] bits = new long[size];
    for (int row = 0; row < size; row++) {
      bits[row] = DoubleVector.orderedBits(values[row]);
    }
    return bits;
  }
}
