package io.enginesql.planner.internal.optimizer;

import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;

/**
 * Splits any aggregation in two: a first half whose result is the state, and a second that merges
 * such states.
 */
final class AggregationHalves {
  private AggregationHalves() {}

  static Aggregation first(Aggregation whole) {
    return new Aggregation(
        "partial_" + whole.name(),
        whole,
        whole.stateType(),
        whole.stateType(),
        true,
        context -> new Half(whole.accumulators().create(context), true));
  }

  /** Passes over states that are null, as an outer join makes them. */
  static Aggregation second(Aggregation whole) {
    return new Aggregation(
        "merge_" + whole.name(),
        whole,
        whole.stateType(),
        whole.resultType(),
        whole.nullable(),
        context -> new Half(whole.accumulators().create(context), false));
  }

  private record Half(Accumulator whole, boolean first) implements Accumulator {
    @Override
    public void ensureGroups(int groupCount) {
      whole.ensureGroups(groupCount);
    }

    @Override
    public void add(int[] groups, Vector[] arguments, int rows) {
      if (first) {
        whole.add(groups, arguments, rows);
        return;
      }
      FlatVector states = arguments[0].flatten();
      if (states.nulls() == null) {
        whole.merge(groups, states, rows);
        return;
      }
      int[] present = Selections.all(rows);
      int count = Nulls.removeNulls(states.nulls(), present, rows);
      whole.merge(Selections.gather(groups, present, count), states.gather(present, count), count);
    }

    @Override
    public void merge(int[] groups, Vector states, int rows) {
      whole.merge(groups, states, rows);
    }

    @Override
    public Vector states(int[] groups, int count) {
      return whole.states(groups, count);
    }

    @Override
    public Vector results(int[] groups, int count) {
      return first ? whole.states(groups, count) : whole.results(groups, count);
    }

    @Override
    public long retainedBytes() {
      return whole.retainedBytes();
    }
  }
}
