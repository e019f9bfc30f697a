package io.enginesql.exec.internal.sort;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.SpilledBatches;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.exec.internal.stream.Limits;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.internal.BatchSize;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the first rows of an order. Once it has enough, the last of them rules most others out by a
 * comparison.
 */
final class TopRows {
  private static final int LEAST_SLACK = 1024;
  private static final int WORKING_COPIES = 3;

  private final List<DataType> types;
  private final List<SortKey> keys;
  private final Ordering ordering;
  private final int count;
  private final TaskScope scope;
  private BatchBuilder candidates;
  private FlatVector @Nullable [] threshold;

  TopRows(List<DataType> types, List<SortKey> keys, int count, TaskScope scope) {
    this.types = types;
    this.keys = keys;
    this.ordering = new Ordering(keys, scope.context());
    this.count = count;
    this.scope = scope;
    this.candidates = new BatchBuilder(types, 0);
  }

  Iterator<Batch> select(Iterator<Batch> input) {
    Reservation memory = scope.task().reserve();
    while (count > 0 && input.hasNext()) {
      Batch admitted = beforeThreshold(input.next());
      if (admitted.size() == 0) {
        continue;
      }
      candidates.append(admitted);
      if (candidates.size() >= count + Math.max(count, LEAST_SLACK)) {
        keepBest();
      } else if (!fits(memory)) {
        if (candidates.size() < 2L * count) {
          memory.close();
          return sortAll(input);
        }
        keepBest();
      }
    }
    return Batches.releasing(Batches.split(best(), scope), memory);
  }

  private boolean fits(Reservation memory) {
    long bytes = candidates.build().retainedBytes();
    return bytes <= BatchSize.MOST_BYTES || memory.tryResize(WORKING_COPIES * bytes);
  }

  private void keepBest() {
    Batch best = best();
    candidates = new BatchBuilder(types, count);
    candidates.append(best);
    threshold = ordering.keysOf(candidates.build().slice(count - 1, 1));
  }

  /** For rows so large that the wanted ones do not fit in memory. */
  private Iterator<Batch> sortAll(Iterator<Batch> rest) {
    SpilledBatches earlier =
        SpilledBatches.write(types, Batches.split(candidates.build(), scope), scope);
    candidates = new BatchBuilder(types, 0);
    Iterator<Batch> all =
        Iterators.concat(List.of(earlier.iterator(), Batches.map(rest, this::beforeThreshold)));
    return Limits.range(0, count).open(new ExternalSort(types, keys, scope).sort(all), scope);
  }

  private Batch beforeThreshold(Batch batch) {
    if (threshold == null) {
      return batch;
    }
    FlatVector[] values = ordering.keysOf(batch);
    int[] rows = new int[batch.size()];
    int kept = 0;
    for (int row = 0; row < rows.length; row++) {
      if (ordering.compare(values, row, threshold, 0) < 0) {
        rows[kept++] = row;
      }
    }
    return batch.filter(rows, kept);
  }

  private Batch best() {
    Batch all = candidates.build();
    return all.select(ordering.sortedRows(all, scope.context()), Math.min(count, all.size()));
  }
}
