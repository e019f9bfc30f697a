package io.enginesql.exec.internal.window;

import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Aggregates frames of a partition on disk. A frame is some rows of the block in which it starts,
 * the states of the whole blocks after that, and some rows of the block in which it ends.
 */
final class SpilledFrames {
  private final Aggregation function;
  private final List<Expression> inputs;
  private final Iterable<Batch> blocks;
  private final TaskScope scope;
  private final Reservation memory;
  private final Edge first;
  private final Edge last;
  private @Nullable FrameAggregator wholeBlocks;

  // A frame such as the whole partition is the same for batch after batch.
  private long previousStart = -1;
  private long previousEnd;
  private @Nullable FlatVector previousResult;

  SpilledFrames(AggregateCall call, Iterable<Batch> blocks, TaskScope scope, Reservation memory) {
    this.function = call.function();
    this.inputs = Lists.concat(call.arguments(), List.of(call.filter()));
    this.blocks = blocks;
    this.scope = scope;
    this.memory = memory;
    this.first = new Edge();
    this.last = new Edge();
  }

  /** Neither starts nor ends may ever go back. */
  Vector aggregate(long[] starts, long[] ends) {
    int[] frameOfRow = new int[starts.length];
    long[] from = new long[starts.length];
    long[] to = new long[starts.length];
    int frames = 0;
    for (int row = 0; row < starts.length; row++) {
      if (row == 0 || starts[row] != starts[row - 1] || ends[row] != ends[row - 1]) {
        from[frames] = starts[row];
        to[frames++] = ends[row];
      }
      frameOfRow[row] = frames - 1;
    }
    FlatVector results = previousResult;
    if (results == null || frames > 1 || from[0] != previousStart || to[0] != previousEnd) {
      VectorBuilder builder = VectorBuilder.of(function.resultType(), frames);
      int done = 0;
      while (done < frames) {
        done = appendRun(from, to, done, frames, builder);
      }
      results = builder.build();
    }
    previousResult = frames == 1 ? results : null;
    previousStart = from[0];
    previousEnd = to[0];
    return results.select(frameOfRow, frameOfRow.length);
  }

  /**
   * Aggregates the next frames that start in one block and end in one, and says where they stop.
   */
  private int appendRun(long[] from, long[] to, int frame, int frames, VectorBuilder results) {
    Accumulator accumulator = function.accumulators().create(scope.context());
    int stop = frame + 1;
    if (to[frame] <= from[frame]) {
      accumulator.ensureGroups(1);
    } else {
      FrameAggregator head = first.at(from[frame]);
      FrameAggregator tail = last.at(to[frame] - 1);
      while (stop < frames && from[stop] < first.rows.end() && to[stop] <= last.rows.end()) {
        stop++;
      }
      int count = stop - frame;
      accumulator.ensureGroups(count);
      head.addRanges(accumulator, first.within(from, frame, stop), first.within(to, frame, stop));
      if (last.rows.block() > first.rows.block() + 1) {
        int[] firstBlocks = new int[count];
        int[] endBlocks = new int[count];
        Arrays.fill(firstBlocks, first.rows.block() + 1);
        Arrays.fill(endBlocks, last.rows.block());
        wholeBlocks().addRanges(accumulator, firstBlocks, endBlocks);
      }
      if (last.rows.block() > first.rows.block()) {
        tail.addRanges(accumulator, new int[count], last.within(to, frame, stop));
      }
    }
    results.appendAll(accumulator.results(Selections.all(stop - frame), stop - frame));
    return stop;
  }

  private FrameAggregator wholeBlocks() {
    if (wholeBlocks == null) {
      Projector projector = new Projector(inputs, scope.context());
      VectorBuilder states = VectorBuilder.of(function.stateType(), 0);
      long bytes = memory.bytes();
      for (Batch block : blocks) {
        Vector state = aggregator(projector.project(block).columns(), block.size()).stateOfAll();
        states.appendAll(state);
        bytes += state.retainedBytes();
        scope.require(memory, bytes, "The state of a window's aggregate");
      }
      wholeBlocks = FrameAggregator.ofStates(function, states.build(), scope);
    }
    return wholeBlocks;
  }

  private FrameAggregator aggregator(Vector[] values, int rows) {
    Batch arguments = new Batch(Arrays.copyOf(values, values.length - 1, Vector[].class), rows);
    return new FrameAggregator(function, arguments, values[values.length - 1].flatten(), scope);
  }

  /** The block at one end of the current frames. */
  private final class Edge {
    private final PartitionCursor rows = new PartitionCursor(blocks, inputs, scope);
    private @Nullable FrameAggregator aggregator;

    FrameAggregator at(long position) {
      if (aggregator == null || position >= rows.end()) {
        rows.seek(position);
        aggregator = aggregator(rows.columns(), (int) (rows.end() - rows.start()));
      }
      return aggregator;
    }

    int[] within(long[] positions, int from, int to) {
      return Arrays.stream(positions, from, to)
          .mapToInt(position -> (int) (Math.min(position, rows.end()) - rows.start()))
          .toArray();
    }
  }
}
