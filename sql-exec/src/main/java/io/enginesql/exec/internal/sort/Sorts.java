package io.enginesql.exec.internal.sort;

import io.enginesql.exec.internal.flow.BatchOperator;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Exchange;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Router;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.internal.BatchSize;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Runs sorts from the driver. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class Sorts {
  private static final long WORTH_SPREADING_BYTES = 1 << 20;
  private static final int SAMPLES_PER_RANGE = 64;

  private Sorts() {}

  public static Flow withinPartitions(Flow input, List<SortKey> keys) {
    List<DataType> types = input.types();
    return input.then(
        "sort",
        (batches, scope) ->
            Batches.lazily(() -> new ExternalSort(types, keys, scope).sort(batches)));
  }

  /** All rows in order, from the first partition to the last. */
  public static Flow globally(Stages stages, Flow input, List<SortKey> keys) {
    Exchange rows = stages.materialize(input);
    long bytes = rows.totalBytes();
    return withinPartitions(
        bytes < WORTH_SPREADING_BYTES
            ? rows.byBucket()
            : byRange(stages, rows, keys, stages.partitionsFor(bytes)),
        keys);
  }

  public static Flow top(Stages stages, Flow input, List<SortKey> keys, int count) {
    List<DataType> types = input.types();
    BatchOperator top =
        (batches, scope) ->
            Batches.lazily(() -> new TopRows(types, keys, count, scope).select(batches));
    Flow ofEach = input.then("top", top);
    return input.partitions() <= 1 ? ofEach : stages.gather(ofEach).then("top", top);
  }

  /** Spreads the rows over ranges of about equal size, whose bounds come from a sample. */
  public static Flow byRange(Stages stages, Exchange rows, List<SortKey> keys, int ranges) {
    Flow stored = rows.byMapTask();
    List<DataType> types = stored.types();
    long total =
        stages
            .run(
                stored,
                (batches, task) ->
                    Iterators.toList(Iterators.map(batches, Batch::size)).stream()
                        .mapToLong(size -> size)
                        .sum())
            .stream()
            .mapToLong(size -> size)
            .sum();
    // The sample must fit in the driver, however large its rows are.
    long leastStep =
        1 + rows.totalBytes() / Math.max(stages.partitionBytes(), BatchSize.MOST_BYTES);
    long step = Math.max(leastStep, total / ranges / SAMPLES_PER_RANGE);
    Batch sample =
        BatchBuilder.concatenate(
            types,
            stages.collect(
                stored
                    .borrowed()
                    .then("sample", (batches, scope) -> everyNth(batches, step, types))));
    EvaluationContext context = EvaluationContext.atTime(stages.query().startMicros());
    int[] order = new Ordering(keys, context).sortedRows(sample, context);
    int[] chosen =
        IntStream.range(1, order.length == 0 ? 1 : ranges)
            .map(range -> order[(int) ((long) range * (order.length - 1) / ranges)])
            .toArray();
    Batch bounds = BatchBuilder.concatenate(types, List.of(sample.select(chosen, chosen.length)));
    return stages.exchange(stored, rangeRouter(keys, bounds), ranges).byBucket();
  }

  private static Iterator<Batch> everyNth(
      Iterator<Batch> batches, long step, List<DataType> types) {
    BatchBuilder sample = new BatchBuilder(types, 0);
    long skip = step / 2;
    while (batches.hasNext()) {
      Batch batch = batches.next();
      for (; skip < batch.size(); skip += step) {
        sample.appendRow(batch, (int) skip);
      }
      skip -= batch.size();
    }
    return Batches.map(Iterators.single(sample.build()), batch -> batch);
  }

  /** A row goes to the first range whose upper bound is not before it. */
  private static Router rangeRouter(List<SortKey> keys, Batch bounds) {
    return (buckets, scope) -> {
      Ordering ordering = new Ordering(keys, scope.context());
      FlatVector[] limits = ordering.keysOf(bounds);
      return batch -> {
        FlatVector[] values = ordering.keysOf(batch);
        int[] targets = new int[batch.size()];
        for (int row = 0; row < targets.length; row++) {
          int low = 0;
          int high = bounds.size();
          while (low < high) {
            int middle = (low + high) >>> 1;
            if (ordering.compare(values, row, limits, middle) > 0) {
              low = middle + 1;
            } else {
              high = middle;
            }
          }
          targets[row] = low;
        }
        return targets;
      };
    };
  }
}
