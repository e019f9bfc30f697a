package io.enginesql.exec.internal.window;

import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.exec.internal.sort.Ordering;
import io.enginesql.function.internal.eval.Evaluator;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WindowCall;
import io.enginesql.planner.internal.step.WindowFrame;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.WindowFunction;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Computes the calls of one window over batches that hold whole, sorted partitions. */
final class WindowFunctions {
  private final Step.Window window;
  private final TaskScope scope;
  private final Ordering partitioning;
  private final Ordering order;
  private final Map<Expression, Evaluator> evaluators = new HashMap<>();

  WindowFunctions(Step.Window window, TaskScope scope) {
    this.window = window;
    this.scope = scope;
    this.partitioning =
        new Ordering(Lists.map(window.partitionKeys(), SortKey::ascending), scope.context());
    this.order = new Ordering(window.order(), scope.context());
  }

  /** The batch with a column added for each call. */
  Batch extend(Batch batch) {
    WindowRows rows = WindowRows.of(batch.size(), partitioning.keysOf(batch), order.keysOf(batch));
    return batch.withColumns(
        window.calls().stream().map(call -> compute(call, batch, rows)).toArray(Vector[]::new));
  }

  private Vector compute(WindowCall call, Batch batch, WindowRows rows) {
    scope.task().checkCancelled();
    if (call.function() instanceof WindowFunction.Ranking ranking) {
      return Rankings.compute(ranking, rows);
    }
    if (call.function() instanceof WindowFunction.Shift shift) {
      return shift(shift, batch, rows);
    }
    int[] starts = positions(call.frame().start(), false, batch, rows);
    int[] ends = positions(call.frame().end(), true, batch, rows);
    Arrays.setAll(ends, row -> Math.max(starts[row], ends[row]));
    if (call.function() instanceof WindowFunction.NthValue nth) {
      return nthValue(nth, batch, starts, ends);
    }
    AggregateCall aggregate = ((WindowFunction.OverFrame) call.function()).call();
    Batch arguments =
        new Batch(
            aggregate.arguments().stream()
                .map(argument -> evaluate(argument, batch))
                .toArray(Vector[]::new),
            batch.size());
    return new FrameAggregator(
            aggregate.function(), arguments, evaluate(aggregate.filter(), batch), scope)
        .aggregate(starts, ends);
  }

  private Vector shift(WindowFunction.Shift shift, Batch batch, WindowRows rows) {
    FlatVector values = evaluate(shift.value(), batch);
    FlatVector fallbacks = evaluate(shift.fallback(), batch);
    Counted counted = Counted.of(values, shift.ignoreNulls() && shift.offset() != 0);
    VectorBuilder result = VectorBuilder.of(shift.type(), batch.size());
    for (int row = 0; row < batch.size(); row++) {
      long place =
          shift.offset() > 0
              ? counted.before[row + 1] + shift.offset() - 1
              : counted.before[row] + shift.offset();
      if (place >= counted.before[rows.partitionStarts()[row]]
          && place < counted.before[rows.partitionEnds()[row]]) {
        result.append(values, counted.rows[(int) place]);
      } else {
        result.append(fallbacks, row);
      }
    }
    return result.build();
  }

  private Vector nthValue(WindowFunction.NthValue nth, Batch batch, int[] starts, int[] ends) {
    FlatVector values = evaluate(nth.value(), batch);
    Counted counted = Counted.of(values, nth.ignoreNulls());
    VectorBuilder result = VectorBuilder.of(nth.type(), batch.size());
    for (int row = 0; row < batch.size(); row++) {
      long place = counted.before[starts[row]] + nth.place() - 1;
      if (place < counted.before[ends[row]]) {
        result.append(values, counted.rows[(int) place]);
      } else {
        result.appendNull();
      }
    }
    return result.build();
  }

  /** For each row, where its frame starts, or the position after its end. */
  private int[] positions(WindowFrame.Bound bound, boolean end, Batch batch, WindowRows rows) {
    if (bound instanceof WindowFrame.Unbounded) {
      return (end ? rows.partitionEnds() : rows.partitionStarts()).clone();
    }
    if (bound instanceof WindowFrame.Peers) {
      return (end ? rows.peerEnds() : rows.peerStarts()).clone();
    }
    int[] positions = new int[batch.size()];
    if (bound instanceof WindowFrame.Offset offset) {
      long distance =
          Math.max(-batch.size() - 1L, Math.min(batch.size(), offset.rows())) + (end ? 1 : 0);
      Arrays.setAll(
          positions,
          row ->
              (int)
                  Math.max(
                      rows.partitionStarts()[row],
                      Math.min(rows.partitionEnds()[row], row + distance)));
      return positions;
    }
    SortKey key = window.order().get(0);
    FlatVector keys = evaluate(key.value(), batch);
    FlatVector limits = evaluate(((WindowFrame.KeyValue) bound).value(), batch);
    for (int row = 0; row < positions.length; row++) {
      Cancellation.checkAt(row);
      int low = rows.partitionStarts()[row];
      int high = rows.partitionEnds()[row];
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (Ordering.compare(key, keys, middle, limits, row) < (end ? 1 : 0)) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      positions[row] = low;
    }
    return positions;
  }

  private FlatVector evaluate(Expression expression, Batch batch) {
    return evaluators
        .computeIfAbsent(expression, scope.context()::evaluator)
        .evaluate(batch)
        .flatten();
  }

  /**
   * The rows that count, which are all or those that are not null, and how many of them precede
   * each position.
   */
  private record Counted(int[] rows, int[] before) {
    static Counted of(FlatVector values, boolean ignoreNulls) {
      int[] rows = new int[values.size()];
      int[] before = new int[values.size() + 1];
      for (int row = 0; row < rows.length; row++) {
        rows[before[row]] = row;
        before[row + 1] = before[row] + (ignoreNulls && values.isNull(row) ? 0 : 1);
      }
      return new Counted(rows, before);
    }
  }
}
