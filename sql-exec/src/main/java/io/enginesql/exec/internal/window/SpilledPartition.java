package io.enginesql.exec.internal.window;

import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.exec.internal.sort.Ordering;
import io.enginesql.function.internal.eval.Evaluator;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WindowCall;
import io.enginesql.planner.internal.step.WindowFrame;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.WindowFunction;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.LongStream;

/**
 * Computes a window over one sorted partition that is on disk. The bounds of frames only ever move
 * forward, so each has a cursor of its own, and no more than a few blocks are in memory.
 */
final class SpilledPartition {
  /** Gives a value for each row of the batch that starts at a position. Batches come in order. */
  private interface InOrder<T> {
    T next(Batch batch, long position);
  }

  private final Step.Window window;
  private final Iterable<Batch> blocks;
  private final long size;
  private final TaskScope scope;
  private final Reservation memory;

  SpilledPartition(
      Step.Window window, Iterable<Batch> blocks, long size, TaskScope scope, Reservation memory) {
    this.window = window;
    this.blocks = blocks;
    this.size = size;
    this.scope = scope;
    this.memory = memory;
  }

  /** The rows, with a column added for each call. */
  Iterator<Batch> extend() {
    List<InOrder<Vector>> calls = Lists.map(window.calls(), this::compile);
    long[] done = {0};
    return Batches.map(
        blocks.iterator(),
        batch -> {
          scope.task().checkCancelled();
          long position = done[0];
          done[0] += batch.size();
          return batch.withColumns(
              calls.stream().map(call -> call.next(batch, position)).toArray(Vector[]::new));
        });
  }

  private InOrder<Vector> compile(WindowCall call) {
    if (call.function() instanceof WindowFunction.Ranking ranking) {
      return ranking(ranking);
    }
    if (call.function() instanceof WindowFunction.Shift shift) {
      return shift(shift);
    }
    InOrder<long[]> starts = positions(call.frame().start(), false);
    InOrder<long[]> ends = positions(call.frame().end(), true);
    BiFunction<long[], long[], Vector> overFrames =
        call.function() instanceof WindowFunction.NthValue nth
            ? nthValue(nth)
            : new SpilledFrames(
                    ((WindowFunction.OverFrame) call.function()).call(), blocks, scope, memory)
                ::aggregate;
    return (batch, position) ->
        overFrames.apply(starts.next(batch, position), ends.next(batch, position));
  }

  private InOrder<Vector> ranking(WindowFunction.Ranking ranking) {
    boolean seesPeers =
        ranking.numbering() != WindowFunction.Numbering.ROW_NUMBER
            && ranking.numbering() != WindowFunction.Numbering.NTILE;
    WindowFrame.Bound peers = seesPeers ? new WindowFrame.Peers() : new WindowFrame.Offset(0);
    InOrder<long[]> peerStarts = positions(peers, false);
    InOrder<long[]> peerEnds = positions(peers, true);
    Rankings rankings = new Rankings(ranking);
    return (batch, position) -> {
      long[] starts = peerStarts.next(batch, position);
      long[] ends = peerEnds.next(batch, position);
      VectorBuilder result = VectorBuilder.of(ranking.type(), batch.size());
      for (int row = 0; row < batch.size(); row++) {
        rankings.append(result, position + row, starts[row], ends[row], size);
      }
      return result.build();
    };
  }

  private InOrder<Vector> shift(WindowFunction.Shift shift) {
    boolean ignoreNulls = shift.ignoreNulls() && shift.offset() != 0;
    Counted current = new Counted(shift.value(), ignoreNulls);
    Counted source = new Counted(shift.value(), ignoreNulls);
    Evaluator fallback = scope.context().evaluator(shift.fallback());
    return (batch, position) -> {
      FlatVector fallbacks = fallback.evaluate(batch).flatten();
      VectorBuilder result = VectorBuilder.of(shift.type(), batch.size());
      for (int row = 0; row < batch.size(); row++) {
        long place =
            shift.offset() > 0
                ? current.before(position + row + 1) + shift.offset() - 1
                : current.before(position + row) + shift.offset();
        if (place < 0 || !source.append(place, result)) {
          result.append(fallbacks, row);
        }
      }
      return result.build();
    };
  }

  private BiFunction<long[], long[], Vector> nthValue(WindowFunction.NthValue nth) {
    Counted toStart = new Counted(nth.value(), nth.ignoreNulls());
    Counted toEnd = new Counted(nth.value(), nth.ignoreNulls());
    Counted source = new Counted(nth.value(), nth.ignoreNulls());
    return (starts, ends) -> {
      VectorBuilder result = VectorBuilder.of(nth.type(), starts.length);
      for (int row = 0; row < starts.length; row++) {
        long place = toStart.before(starts[row]) + nth.place() - 1;
        if (place >= toEnd.before(ends[row]) || !source.append(place, result)) {
          result.appendNull();
        }
      }
      return result.build();
    };
  }

  /** For each row, where its frame starts, or the position after its end. */
  private InOrder<long[]> positions(WindowFrame.Bound bound, boolean end) {
    if (bound instanceof WindowFrame.Peers) {
      return search(window.order(), end);
    }
    if (bound instanceof WindowFrame.KeyValue limit) {
      SortKey key = window.order().get(0);
      return search(List.of(new SortKey(limit.value(), key.descending(), key.nullsFirst())), end);
    }
    long rows = bound instanceof WindowFrame.Offset offset ? offset.rows() : (end ? size : -size);
    long distance = Math.max(-size - 1, Math.min(size, rows)) + (end ? 1 : 0);
    return (batch, position) ->
        LongStream.range(position, position + batch.size())
            .map(row -> Math.max(0, Math.min(size, row + distance)))
            .toArray();
  }

  /** Finds the first row whose sort keys reach the limits or, for an end, pass them. */
  private InOrder<long[]> search(List<SortKey> limits, boolean end) {
    Ordering ordering = new Ordering(limits, scope.context());
    PartitionCursor keys = new PartitionCursor(blocks, SortKey.values(window.order()), scope);
    long[] reached = {0};
    return (batch, position) -> {
      FlatVector[] wanted = ordering.keysOf(batch);
      long[] positions = new long[batch.size()];
      for (int row = 0; row < positions.length; row++) {
        while (reached[0] < size) {
          int candidate = keys.seek(reached[0]);
          if (ordering.compare(keys.columns(), candidate, wanted, row) >= (end ? 1 : 0)) {
            break;
          }
          reached[0]++;
        }
        positions[row] = reached[0];
      }
      return positions;
    };
  }

  /** Walks over the values that count, which are all or those that are not null. */
  private final class Counted {
    private final PartitionCursor values;
    private final boolean ignoreNulls;
    private long position;
    private long passed;

    Counted(Expression value, boolean ignoreNulls) {
      this.values = new PartitionCursor(blocks, List.of(value), scope);
      this.ignoreNulls = ignoreNulls;
    }

    long before(long end) {
      for (; position < end; position++) {
        passed += counts() ? 1 : 0;
      }
      return passed;
    }

    /** Appends the value at a place among those that count, if there are that many. */
    boolean append(long place, VectorBuilder result) {
      for (; position < size; position++) {
        if (counts()) {
          if (passed == place) {
            int row = values.seek(position);
            result.append(values.columns()[0], row);
            return true;
          }
          passed++;
        }
      }
      return false;
    }

    private boolean counts() {
      if (!ignoreNulls) {
        return true;
      }
      int row = values.seek(position);
      return !values.columns()[0].isNull(row);
    }
  }
}
