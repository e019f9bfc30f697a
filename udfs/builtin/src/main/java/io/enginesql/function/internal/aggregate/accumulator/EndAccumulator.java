package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the first or the last value. Its state is a struct of the value, null until there is one.
 */
public final class EndAccumulator implements Accumulator {
  private final GroupValues kept;
  private final boolean last;
  private final boolean ignoresNulls;
  // The batch in which each group was last set, so that one batch copies one value for it.
  private long[] setInBatch = new long[0];
  private long batch;

  public EndAccumulator(DataType type, boolean last, boolean ignoresNulls) {
    this.kept = new GroupValues(type);
    this.last = last;
    this.ignoresNulls = ignoresNulls;
  }

  @Override
  public void ensureGroups(int groupCount) {
    kept.ensureGroups(groupCount);
    setInBatch = GroupArrays.ensure(setInBatch, groupCount);
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    FlatVector values = arguments[0].flatten();
    offer(groups, values, ignoresNulls ? values.nulls() : null, rows);
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    StructVector structs = (StructVector) states.flatten();
    offer(groups, structs.field(0), structs.nulls(), rows);
  }

  private void offer(int[] groups, FlatVector values, long @Nullable [] skipped, int rows) {
    batch++;
    for (int i = 0; i < rows; i++) {
      int row = last ? rows - 1 - i : i;
      int group = groups[row];
      if (!Nulls.isSet(skipped, row) && (last ? setInBatch[group] != batch : !kept.isSet(group))) {
        kept.set(group, values, row);
        setInBatch[group] = batch;
      }
    }
  }

  @Override
  public Vector states(int[] groups, int count) {
    long[] unset = GroupArrays.nullsUnless(kept::isSet, groups, count);
    return new StructVector(new FlatVector[] {kept.get(groups, count)}, unset, count);
  }

  @Override
  public Vector results(int[] groups, int count) {
    return kept.get(groups, count);
  }

  @Override
  public long retainedBytes() {
    return kept.retainedBytes() + 8L * setInBatch.length;
  }
}
