package io.enginesql.exec.internal.aggregate;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Router;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.exec.internal.hash.KeyTable;
import io.enginesql.function.internal.aggregate.accumulator.GroupwiseAccumulator;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.Apart;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Some groups and the state of every aggregate for each. */
final class Groups {
  private static final int ROWS_WORTH_A_CALL = 64;

  private final Grouping grouping;
  private final KeyTable keys;
  private final Accumulator[] accumulators;
  private final Feed[] feeds;
  private final long groupwiseCalls;
  private int[] zeros = new int[0];
  private int[] allRows = new int[0];

  Groups(Grouping grouping, int expectedSize, TaskScope scope) {
    this.grouping = grouping;
    keys = new KeyTable(grouping.keyTypes(), expectedSize);
    accumulators = grouping.newAccumulators(scope);
    Arrays.stream(accumulators).forEach(accumulator -> accumulator.ensureGroups(expectedSize));
    feeds = grouping.calls().stream().map(call -> new Feed(call, scope)).toArray(Feed[]::new);
    groupwiseCalls = IntStream.range(0, feeds.length).filter(this::isGroupwise).count();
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
    int[][] rowsByGroup = isWorthSorting(batch) ? rowsByGroup(groups, batch.size()) : null;
    for (int i = 0; i < feeds.length; i++) {
      if (rowsByGroup != null && isGroupwise(i)) {
        feeds[i].addByGroup((GroupwiseAccumulator) accumulators[i], rowsByGroup, batch);
      } else {
        feeds[i].add(accumulators[i], groups, batch);
      }
    }
    return groups;
  }

  /** Takes a batch of keys followed by states. */
  void addStates(Batch batch) {
    int keyCount = grouping.keys().length;
    int[] groups = number(batch.project(Selections.all(keyCount)));
    for (int i = 0; i < accumulators.length; i++) {
      Accumulator accumulator = accumulators[i];
      Vector states = batch.column(keyCount + i);
      Apart.run(() -> accumulator.merge(groups, states, batch.size()));
    }
  }

  /**
   * The states that the rows have when each is a group of its own. This object's groups stay as
   * they are.
   */
  Batch statesOfSingleRows(Batch batch, TaskScope scope) {
    int[] groups = Selections.all(batch.size());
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

  private boolean isGroupwise(int call) {
    return accumulators[call] instanceof GroupwiseAccumulator && !feeds[call].hasFilter();
  }

  /** Sorting a batch by group costs about as much as it saves two accumulators. */
  private boolean isWorthSorting(Batch batch) {
    return size() == 1
        ? groupwiseCalls > 0
        : groupwiseCalls > 2 && size() <= batch.size() / ROWS_WORTH_A_CALL;
  }

  private int[][] rowsByGroup(int[] groups, int rows) {
    if (size() > 1) {
      return Apart.get(() -> Router.rowsByTarget(groups, rows, size()));
    }
    allRows = allRows.length == rows ? allRows : Selections.all(rows);
    return new int[][] {allRows};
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
}
