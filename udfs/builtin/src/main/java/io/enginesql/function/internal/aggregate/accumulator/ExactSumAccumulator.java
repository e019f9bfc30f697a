package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Selections;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.WideVector;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts and adds integers, decimals or intervals without loss, for sums and averages. A total is a
 * long and the number of times that it has wrapped, so the common row costs one addition and a
 * branch that is never taken.
 */
public final class ExactSumAccumulator implements GroupwiseAccumulator {
  public static final DataType STATE_TYPE =
      new StructType()
          .add("count", DataTypes.LongType)
          .add("sum", DataTypes.LongType)
          .add("wraps", DataTypes.LongType);

  private static final int COUNT = 0;
  private static final int SUM = 1;
  private static final int WRAPS = 2;
  private static final int STRIDE = 3;
  // Sticks once the wraps themselves overflow, and lies beyond every type's range.
  private static final long LOST = Long.MIN_VALUE;

  private final DataType resultType;
  private final Finisher finisher;
  private long[] states = new long[0];

  /** Appends the result for a group with rows, whose total is {@code wraps * 2^64 + sum}. */
  @FunctionalInterface
  public interface Finisher extends Serializable {
    void finish(long count, long sum, long wraps, VectorBuilder result);
  }

  public ExactSumAccumulator(DataType resultType, Finisher finisher) {
    this.resultType = resultType;
    this.finisher = finisher;
  }

  public static BigInteger total(long sum, long wraps) {
    return BigInteger.valueOf(wraps).shiftLeft(Long.SIZE).add(BigInteger.valueOf(sum));
  }

  @Override
  public void ensureGroups(int groupCount) {
    states = GroupArrays.ensure(states, groupCount * STRIDE);
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    if (arguments[0] instanceof DictionaryVector encoded
        && encoded.dictionary() instanceof LongVector entries) {
      addEntries(groups, entries.values(), entries.nulls(), encoded.indices(), rows);
      return;
    }
    FlatVector input = arguments[0].flatten();
    long[] values = input instanceof WideVector wide ? wide.low() : ((LongVector) input).values();
    long[] nulls = input.nulls();
    addEntries(groups, values, nulls, Selections.firstRows(rows), rows);
    if (input instanceof WideVector wide && wide.high() != null) {
      for (int row = 0; row < rows; row++) {
        if (!Nulls.isSet(nulls, row)) {
          addWraps(states, groups[row] * STRIDE, wide.high(row) + (values[row] >>> 63));
        }
      }
    }
  }

  @Override
  public void merge(int[] groups, Vector more, int rows) {
    StructVector fields = (StructVector) more.flatten();
    long[] counts = ((LongVector) fields.field(COUNT)).values();
    long[] sums = ((LongVector) fields.field(SUM)).values();
    long[] wraps = ((LongVector) fields.field(WRAPS)).values();
    for (int row = 0; row < rows; row++) {
      add(states, groups[row] * STRIDE, counts[row], sums[row]);
      if (wraps[row] != 0) {
        addWraps(states, groups[row] * STRIDE, wraps[row]);
      }
    }
  }

  @Override
  public Vector states(int[] groups, int count) {
    FlatVector[] fields = new FlatVector[STRIDE];
    Arrays.setAll(fields, offset -> GroupArrays.column(states, STRIDE, offset, groups, count));
    return new StructVector(fields, null, count);
  }

  @Override
  public Vector results(int[] groups, int count) {
    VectorBuilder result = VectorBuilder.of(resultType, count);
    for (int i = 0; i < count; i++) {
      int state = groups[i] * STRIDE;
      if (states[state + COUNT] == 0) {
        result.appendNull();
      } else {
        finisher.finish(states[state + COUNT], states[state + SUM], states[state + WRAPS], result);
      }
    }
    return result.build();
  }

  @Override
  public long retainedBytes() {
    return 8L * states.length;
  }

  private void addEntries(
      int[] groups, long[] entries, long @Nullable [] nulls, int[] indices, int rows) {
    long[] totals = states;
    if (nulls == null) {
      for (int row = 0; row < rows; row++) {
        add(totals, groups[row] * STRIDE, 1, entries[indices[row]]);
      }
      return;
    }
    for (int row = 0; row < rows; row++) {
      // A null adds zero, which costs less than a branch.
      int entry = indices[row];
      long present = ~(nulls[entry >>> 6] >>> entry) & 1;
      add(totals, groups[row] * STRIDE, present, entries[entry] & -present);
    }
  }

  @Override
  public void addToGroup(int group, Vector[] arguments, int[] rows) {
    int count = rows.length;
    Vector input = arguments[0];
    FlatVector entries =
        input instanceof DictionaryVector encoded ? encoded.dictionary() : input.flatten();
    int[] indices =
        input instanceof DictionaryVector encoded
            ? encoded.indices()
            : Selections.firstRows(input.size());
    if (entries instanceof WideVector wide && wide.high() != null) {
      int[] groups = new int[count];
      Arrays.fill(groups, group);
      add(groups, new Vector[] {input.select(rows, count)}, count);
      return;
    }
    long[] values =
        entries instanceof WideVector wide ? wide.low() : ((LongVector) entries).values();
    long[] nulls = entries.nulls();
    // The halves of fewer than 2^31 values cannot wrap, so the loops need no test.
    long lows = 0;
    long highs = 0;
    long present = count;
    if (nulls == null) {
      for (int i = 0; i < count; i++) {
        long value = values[indices[rows[i]]];
        lows += value & 0xFFFF_FFFFL;
        highs += value >> 32;
      }
    } else {
      for (int i = 0; i < count; i++) {
        int entry = indices[rows[i]];
        long isNull = (nulls[entry >>> 6] >>> entry) & 1;
        long value = values[entry] & (isNull - 1);
        present -= isNull;
        lows += value & 0xFFFF_FFFFL;
        highs += value >> 32;
      }
    }
    int state = group * STRIDE;
    add(states, state, present, lows);
    add(states, state, 0, highs << 32);
    addWraps(states, state, (highs >> 32) + ((highs << 32) >>> 63));
  }

  private static void add(long[] totals, int state, long count, long value) {
    long before = totals[state + SUM];
    long after = before + value;
    totals[state + COUNT] += count;
    totals[state + SUM] = after;
    if (((before ^ after) & (value ^ after)) < 0) {
      addWraps(totals, state, Long.signum(value));
    }
  }

  private static void addWraps(long[] totals, int state, long more) {
    long before = totals[state + WRAPS];
    long after = before + more;
    boolean lost = before == LOST || more == LOST || ((before ^ after) & (more ^ after)) < 0;
    totals[state + WRAPS] = lost ? LOST : after;
  }
}
