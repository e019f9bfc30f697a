package io.enginesql.exec.internal.aggregate;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.exec.internal.hash.KeyTable;
import io.enginesql.function.internal.eval.Selector;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Rows;
import io.enginesql.vector.Vector;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Some groups and the state of every aggregate for each. */
final class Groups {
  private final Grouping grouping;
  private final KeyTable keys;
  private final Accumulator[] accumulators;
  private final Feed[] feeds;
  private int[] zeros = new int[0];

  Groups(Grouping grouping, int expectedSize, TaskScope scope) {
    this.grouping = grouping;
    keys = new KeyTable(grouping.keyTypes(), expectedSize);
    accumulators = grouping.newAccumulators(scope);
    Arrays.stream(accumulators).forEach(accumulator -> accumulator.ensureGroups(expectedSize));
    feeds = grouping.calls().stream().map(call -> new Feed(call, scope)).toArray(Feed[]::new);
    if (grouping.keys().length == 0) {
      // Without keys there is one group, even for no rows.
      number(Batch.ONE_ROW);
    }
  }

  int size() {
    return keys.size();
  }

  /** Returns each row's group, until the next call. */
  int[] addRows(Batch batch) {
    int[] groups = number(batch.project(grouping.keys()));
    for (int i = 0; i < feeds.length; i++) {
      feeds[i].add(accumulators[i], groups, batch);
    }
    return groups;
  }

  /** Takes a batch of keys followed by states. */
  void addStates(Batch batch) {
    int keyCount = grouping.keys().length;
    int[] groups = number(batch.project(Rows.all(keyCount)));
    for (int i = 0; i < accumulators.length; i++) {
      accumulators[i].merge(groups, batch.column(keyCount + i), batch.size());
    }
  }

  /**
   * The states that the rows have when each is a group of its own. This object's groups stay as
   * they are.
   */
  Batch statesOfSingleRows(Batch batch, TaskScope scope) {
    int[] groups = Rows.all(batch.size());
    Accumulator[] fresh = grouping.newAccumulators(scope);
    Vector[] states = new Vector[fresh.length];
    for (int i = 0; i < fresh.length; i++) {
      fresh[i].ensureGroups(groups.length);
      feeds[i].add(fresh[i], groups, batch);
      states[i] = fresh[i].states(groups, groups.length);
    }
    return batch.project(grouping.keys()).withColumns(states);
  }

  Iterator<Batch> states(TaskScope scope) {
    return output(scope, (accumulator, groups) -> accumulator.states(groups, groups.length));
  }

  Iterator<Batch> results(TaskScope scope) {
    return output(scope, (accumulator, groups) -> accumulator.results(groups, groups.length));
  }

  long retainedBytes() {
    long bytes = keys.retainedBytes();
    for (Accumulator accumulator : accumulators) {
      bytes += accumulator.retainedBytes();
    }
    return bytes;
  }

  /** The most that is held while the largest part moves into an array of twice its size. */
  long bytesWhileGrowing() {
    long largest = keys.retainedBytes();
    for (Accumulator accumulator : accumulators) {
      largest = Math.max(largest, accumulator.retainedBytes());
    }
    return retainedBytes() + 2 * largest;
  }

  private int[] number(Batch keyColumns) {
    if (keyColumns.width() == 0 && size() > 0) {
      zeros = zeros.length < keyColumns.size() ? new int[keyColumns.size()] : zeros;
      return zeros;
    }
    int[] groups = keys.insert(keyColumns);
    for (Accumulator accumulator : accumulators) {
      accumulator.ensureGroups(keys.size());
    }
    return groups;
  }

  private Iterator<Batch> output(TaskScope scope, BiFunction<Accumulator, int[], Vector> column) {
    return Batches.inRuns(
        size(),
        scope,
        groups ->
            keys.keys(groups, groups.length)
                .withColumns(
                    Arrays.stream(accumulators)
                        .map(accumulator -> column.apply(accumulator, groups))
                        .toArray(Vector[]::new)));
  }

  /** Gives an accumulator the rows that pass its call's FILTER. */
  private static final class Feed {
    private final int[] arguments;
    private final @Nullable Selector filter;

    Feed(AggregateCall call, TaskScope scope) {
      arguments =
          call.arguments().stream()
              .mapToInt(argument -> ((Expression.Column) argument).index())
              .toArray();
      filter =
          Expression.TRUE.equals(call.filter()) ? null : scope.context().selector(call.filter());
    }

    void add(Accumulator accumulator, int[] allGroups, Batch batch) {
      Batch values = batch.project(arguments);
      int[] groups = allGroups;
      if (filter != null) {
        int[] rows = new int[values.size()];
        values = values.filter(rows, filter.select(batch, rows));
        groups = Rows.gather(groups, rows, values.size());
      }
      if (values.size() > 0) {
        accumulator.add(groups, values.columns(), values.size());
      }
    }
  }
}
