package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.udf.spi.Accumulator;
import io.enginesql.vector.LongBuilder;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;

/** The least or greatest value of a type with the LONG layout. */
public final class LongExtremeAccumulator implements Accumulator {
  // Values are stored so that the best is the greatest, and the 0 of a new array is the worst.
  private final long flip;
  private long[] best = new long[0];
  private long[] seen = new long[0];

  public LongExtremeAccumulator(boolean least) {
    flip = least ? -1 : 0;
  }

  @Override
  public void ensureGroups(int groupCount) {
    best = GroupArrays.ensure(best, groupCount);
    seen = GroupArrays.ensure(seen, groupCount);
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    merge(groups, arguments[0], rows);
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    LongVector input = (LongVector) states.flatten();
    long[] values = input.values();
    long[] nulls = input.nulls();
    for (int row = 0; row < rows; row++) {
      if (!Nulls.isSet(nulls, row)) {
        int group = groups[row];
        best[group] = Math.max(best[group] ^ Long.MIN_VALUE, values[row] ^ flip) ^ Long.MIN_VALUE;
        seen[group] = 1;
      }
    }
  }

  @Override
  public Vector states(int[] groups, int count) {
    LongBuilder result = new LongBuilder(count);
    for (int i = 0; i < count; i++) {
      if (seen[groups[i]] == 0) {
        result.appendNull();
      } else {
        result.append(best[groups[i]] ^ Long.MIN_VALUE ^ flip);
      }
    }
    return result.build();
  }

  @Override
  public Vector results(int[] groups, int count) {
    return states(groups, count);
  }

  @Override
  public long retainedBytes() {
    return 16L * best.length;
  }
}
