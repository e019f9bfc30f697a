package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Grows the arrays in which accumulators keep a few primitives for each group. */
public final class GroupArrays {
  private GroupArrays() {}

  public static long[] ensure(long[] array, int length) {
    return array.length >= length ? array : Arrays.copyOf(array, grown(array.length, length));
  }

  public static double[] ensure(double[] array, int length) {
    return array.length >= length ? array : Arrays.copyOf(array, grown(array.length, length));
  }

  public static int[] ensure(int[] array, int length) {
    return array.length >= length ? array : Arrays.copyOf(array, grown(array.length, length));
  }

  /** One of the {@code stride} numbers of each of the given groups. */
  static LongVector column(long[] states, int stride, int offset, int[] groups, int count) {
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      values[i] = states[groups[i] * stride + offset];
    }
    return new LongVector(values, null, count);
  }

  /** A null bitmap that marks those of the given groups that fail the test. */
  static long[] nullsUnless(IntPredicate test, int[] groups, int count) {
    long[] nulls = Nulls.allocate(count);
    for (int i = 0; i < count; i++) {
      if (!test.test(groups[i])) {
        Nulls.set(nulls, i);
      }
    }
    return nulls;
  }

  private static int grown(int current, int needed) {
    return Math.max(needed, 2 * current);
  }
}
