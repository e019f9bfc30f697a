package io.enginesql.exec.sort;

import io.enginesql.exec.flow.Batches;
import io.enginesql.exec.flow.TaskScope;
import io.enginesql.planner.step.SortKey;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import io.enginesql.vector.FlatVector;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the first rows of an order. Once it has enough, the last of them rules most others out by a
 * comparison.
 */
final class TopRows {
  private static final int LEAST_SLACK = 1024;

  private final List<DataType> types;
  private final Ordering ordering;
  private final int count;
  private final TaskScope scope;
  private BatchBuilder candidates;
  private FlatVector @Nullable [] threshold;

  TopRows(List<DataType> types, List<SortKey> keys, int count, TaskScope scope) {
    this.types = types;
    this.ordering = new Ordering(keys, scope.context());
    this.count = count;
    this.scope = scope;
    this.candidates = new BatchBuilder(types, 0);
  }

  Iterator<Batch> select(Iterator<Batch> input) {
    while (count > 0 && input.hasNext()) {
      candidates.append(beforeThreshold(input.next()));
      if (candidates.size() >= count + Math.max(count, LEAST_SLACK)) {
        Batch best = best();
        candidates = new BatchBuilder(types, count);
        candidates.append(best);
        threshold = ordering.keysOf(candidates.build().slice(count - 1, 1));
      }
    }
    return Batches.split(best(), scope);
  }

  private Batch beforeThreshold(Batch batch) {
    if (threshold == null) {
      return batch;
    }
    FlatVector[] keys = ordering.keysOf(batch);
    int[] rows = new int[batch.size()];
    int kept = 0;
    for (int row = 0; row < rows.length; row++) {
      if (ordering.compare(keys, row, threshold, 0) < 0) {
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
