package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import org.jspecify.annotations.Nullable;

/** Counts the rows in which no argument is null. */
public final class CountAccumulator implements GroupwiseAccumulator {
  private long[] counts = new long[0];

  @Override
  public void ensureGroups(int groupCount) {
    counts = GroupArrays.ensure(counts, groupCount);
  }

  @Override
  public void add(int[] groups, Vector[] arguments, int rows) {
    long[] nulls = nulls(arguments);
    long[] totals = counts;
    if (nulls == null && totals.length == 1) {
      totals[0] += rows;
      return;
    }
    for (int row = 0; row < rows; row++) {
      totals[groups[row]] += Nulls.isSet(nulls, row) ? 0 : 1;
    }
  }

  @Override
  public void addToGroup(int group, Vector[] arguments, int[] rows) {
    int count = rows.length;
    long[] nulls = nulls(arguments);
    int present = count;
    for (int i = 0; nulls != null && i < count; i++) {
      present -= (int) (nulls[rows[i] >>> 6] >>> rows[i]) & 1;
    }
    counts[group] += present;
  }

  private static long @Nullable [] nulls(Vector[] arguments) {
    long[] nulls = null;
    for (Vector argument : arguments) {
      boolean noNulls =
          argument instanceof DictionaryVector encoded && encoded.dictionary().nulls() == null;
      nulls = noNulls ? nulls : Nulls.union(nulls, argument.flatten().nulls(), argument.size());
    }
    return nulls;
  }

  @Override
  public void merge(int[] groups, Vector states, int rows) {
    long[] more = ((LongVector) states.flatten()).values();
    for (int row = 0; row < rows; row++) {
      counts[groups[row]] += more[row];
    }
  }

  @Override
  public Vector states(int[] groups, int count) {
    return GroupArrays.column(counts, 1, 0, groups, count);
  }

  @Override
  public Vector results(int[] groups, int count) {
    return states(groups, count);
  }

  @Override
  public long retainedBytes() {
    return 8L * counts.length;
  }
}
