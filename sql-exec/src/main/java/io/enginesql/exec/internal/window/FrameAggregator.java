package io.enginesql.exec.internal.window;

import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.internal.Apart;
import io.enginesql.vector.internal.BatchSize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Aggregates any ranges of rows with an ordinary accumulator, each range as one group. A long range
 * is pieced together, in order, from a segment tree of states, so no frame costs more than the
 * logarithm of its length.
 */
final class FrameAggregator {
  private static final int FAN_OUT = 8;
  private static final int SHORT_FRAME = 24;
  private static final int FIRST_ROUND = 2;

  private final Aggregation function;
  private final Batch arguments;
  private final FlatVector filter;
  private final TaskScope scope;
  // Level 0 is the rows themselves. An entry of level k + 1, kept at index k, is the state of
  // FAN_OUT entries of level k.
  private final List<FlatVector> levels = new ArrayList<>();
  private int lowestLevel;

  FrameAggregator(Aggregation function, Batch arguments, FlatVector filter, TaskScope scope) {
    this.function = function;
    this.arguments = arguments;
    this.filter = filter;
    this.scope = scope;
  }

  /** Aggregates ranges of states instead of rows. */
  static FrameAggregator ofStates(Aggregation function, FlatVector states, TaskScope scope) {
    FrameAggregator aggregator = new FrameAggregator(function, Batch.ONE_ROW, states, scope);
    aggregator.levels.add(states);
    aggregator.lowestLevel = 1;
    return aggregator;
  }

  /** Adds to each group of the accumulator its range. */
  void addRanges(Accumulator accumulator, int[] from, int[] to) {
    addThroughTree(accumulator, lowestLevel, from, to);
  }

  Vector stateOfAll() {
    Accumulator accumulator = newAccumulator(1);
    add(accumulator, 0, new int[1], new int[] {arguments.size()});
    return accumulator.states(new int[1], 1);
  }

  Vector aggregate(int[] starts, int[] ends) {
    int[] frameOfRow = new int[starts.length];
    int[] firstRows = new int[starts.length];
    int frames = 0;
    long work = 0;
    for (int row = 0; row < starts.length; row++) {
      if (row == 0 || starts[row] != starts[row - 1] || ends[row] != ends[row - 1]) {
        firstRows[frames++] = row;
        work += ends[row] - starts[row];
      }
      frameOfRow[row] = frames - 1;
    }
    boolean useTree = work > (long) SHORT_FRAME * starts.length;
    VectorBuilder results = VectorBuilder.of(function.resultType(), frames);
    // A state can be as large as its frame, so the size of one round decides that of the next.
    int round = useTree ? FIRST_ROUND : scope.batchRows();
    int first = 0;
    while (first < frames) {
      int[] rows = Arrays.copyOfRange(firstRows, first, Math.min(frames, first + round));
      Accumulator accumulator = newAccumulator(rows.length);
      int[] from = Selections.gather(starts, rows, rows.length);
      int[] to = Selections.gather(ends, rows, rows.length);
      if (useTree) {
        Apart.run(() -> addThroughTree(accumulator, 0, from, to));
      } else {
        Apart.run(() -> add(accumulator, 0, from, to));
      }
      int most = Math.min(2 * rows.length, scope.batchRows());
      round = BatchSize.rows(accumulator.retainedBytes() / rows.length, most);
      results.appendAll(accumulator.results(Selections.all(rows.length), rows.length));
      first += rows.length;
    }
    return results.build().select(frameOfRow, frameOfRow.length);
  }

  /**
   * Adds the ragged start of each range, then its aligned middle from the level above, then its
   * ragged end.
   */
  private void addThroughTree(Accumulator accumulator, int level, int[] from, int[] to) {
    int[] middleFrom = new int[from.length];
    int[] middleTo = new int[from.length];
    boolean anyMiddle = false;
    for (int group = 0; group < from.length; group++) {
      boolean isLong = to[group] - from[group] > 2 * FAN_OUT;
      middleFrom[group] = isLong ? (from[group] + FAN_OUT - 1) / FAN_OUT * FAN_OUT : to[group];
      middleTo[group] = isLong ? to[group] / FAN_OUT * FAN_OUT : to[group];
      anyMiddle |= isLong;
    }
    add(accumulator, level, from, middleFrom);
    if (anyMiddle) {
      buildLevelAbove(level);
      addThroughTree(
          accumulator,
          level + 1,
          Arrays.stream(middleFrom).map(place -> place / FAN_OUT).toArray(),
          Arrays.stream(middleTo).map(place -> place / FAN_OUT).toArray());
      add(accumulator, level, middleTo, to);
    }
  }

  private void buildLevelAbove(int level) {
    if (level == levels.size()) {
      int count = (level == 0 ? arguments.size() : levels.get(level - 1).size()) / FAN_OUT;
      Accumulator accumulator = newAccumulator(count);
      add(
          accumulator,
          level,
          IntStream.range(0, count).map(group -> group * FAN_OUT).toArray(),
          IntStream.rangeClosed(1, count).map(group -> group * FAN_OUT).toArray());
      levels.add(accumulator.states(Selections.all(count), count).flatten());
    }
  }

  /** Adds to each group its range of the level's entries. */
  private void add(Accumulator accumulator, int level, int[] from, int[] to) {
    int[] groups = new int[scope.batchRows()];
    int[] entries = new int[groups.length];
    int count = 0;
    for (int group = 0; group < from.length; group++) {
      for (int entry = from[group]; entry < to[group]; entry++) {
        if (level == 0 && (filter.isNull(entry) || !filter.getBoolean(entry))) {
          continue;
        }
        groups[count] = group;
        entries[count++] = entry;
        if (count == groups.length) {
          feed(accumulator, level, groups, entries.clone(), count);
          count = 0;
        }
      }
    }
    if (count > 0) {
      feed(accumulator, level, groups, entries, count);
    }
  }

  private void feed(Accumulator accumulator, int level, int[] groups, int[] entries, int count) {
    scope.task().checkCancelled();
    if (level == 0) {
      Apart.run(() -> accumulator.add(groups, arguments.select(entries, count).columns(), count));
    } else {
      Vector states = levels.get(level - 1).select(entries, count);
      Apart.run(() -> accumulator.merge(groups, states, count));
    }
  }

  private Accumulator newAccumulator(int groups) {
    Accumulator accumulator = function.accumulators().create(scope.context());
    accumulator.ensureGroups(groups);
    return accumulator;
  }
}
