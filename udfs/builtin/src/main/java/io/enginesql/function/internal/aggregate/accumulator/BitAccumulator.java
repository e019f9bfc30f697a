package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.udf.spi.Accumulator;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Vector;
import java.util.BitSet;

/** Combines the bits of integers or booleans. Its state is its result. */
public final class BitAccumulator implements Accumulator {
  public enum Operator {
    AND,
    OR,
    XOR
  }

  private final Operator operator;
  private final BitSet seen = new BitSet();
  private long[] bits = new long[0];

  public BitAccumulator(Operator operator) {
    this.operator = operator;
  }

  @Override
  public void ensureGroups(int groupCount) {
    bits = GroupArrays.ensure(bits, groupCount);
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    merge(groups, arguments[0], rows);
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    LongVector values = (LongVector) states.flatten();
    for (int row = 0; row < rows; row++) {
      if (values.isNull(row)) {
        continue;
      }
      int group = groups[row];
      long value = values.values()[row];
      if (seen.get(group)) {
        bits[group] =
            switch (operator) {
              case AND -> bits[group] & value;
              case OR -> bits[group] | value;
              case XOR -> bits[group] ^ value;
            };
      } else {
        bits[group] = value;
        seen.set(group);
      }
    }
  }

  @Override
  public Vector states(int[] groups, int count) {
    return GroupArrays.column(bits, 1, 0, groups, count)
        .withNulls(GroupArrays.nullsUnless(seen::get, groups, count));
  }

  @Override
  public Vector results(int[] groups, int count) {
    return states(groups, count);
  }

  @Override
  public long retainedBytes() {
    return 9L * bits.length;
  }
}
