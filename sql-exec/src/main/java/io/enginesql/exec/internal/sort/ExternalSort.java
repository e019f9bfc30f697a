package io.enginesql.exec.internal.sort;

import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.SpilledBatches;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.BatchSize;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Sorts one partition. What does not fit in memory goes to disk as sorted runs, which are then
 * merged.
 */
final class ExternalSort {
  // Besides its row: a place in two arrays of row numbers and in two of words.
  private static final int SORTER_BYTES_PER_ROW = 24;
  private static final int MOST_RUNS = 64;
  private static final long LARGEST_RUN_BYTES = 1L << 30;

  /** The default collector may find no room in one piece for more, however much is free. */
  private static final long LARGEST_COLUMN_BYTES = Runtime.getRuntime().maxMemory() / 32;

  private final List<DataType> types;
  private final Ordering ordering;
  private final TaskScope scope;
  private final List<SpilledBatches> runs = new ArrayList<>();

  ExternalSort(List<DataType> types, List<SortKey> keys, TaskScope scope) {
    this.types = types;
    this.ordering = new Ordering(keys, scope.context());
    this.scope = scope;
  }

  Iterator<Batch> sort(Iterator<Batch> input) {
    Reservation memory = scope.task().reserve();
    BatchBuilder buffer = new BatchBuilder(types, 0);
    while (input.hasNext()) {
      buffer.append(input.next());
      Batch rows = buffer.build();
      long bytes = rows.retainedBytes();
      // Sorting needs room, and so does a column while it moves into an array of twice its size.
      long room = Math.max((long) SORTER_BYTES_PER_ROW * rows.size(), 2 * largestColumn(rows));
      if (bytes > LARGEST_RUN_BYTES
          || largestColumn(rows) > LARGEST_COLUMN_BYTES
          || !memory.tryResize(bytes + room)) {
        buffer = new BatchBuilder(types, 0);
        spill(sorted(rows));
        memory.close();
      }
    }
    Iterator<Batch> last = sorted(buffer.build());
    return Batches.releasing(
        runs.isEmpty()
            ? last
            : merge(Lists.concat(Lists.map(runs, Iterable::iterator), List.of(last))),
        memory);
  }

  private static long largestColumn(Batch rows) {
    long largest = 0;
    for (Vector column : rows.columns()) {
      largest = Math.max(largest, column.retainedBytes());
    }
    return largest;
  }

  private Iterator<Batch> sorted(Batch rows) {
    int[] order = ordering.sortedRows(rows, scope.context());
    return Batches.inRuns(
        order.length,
        scope,
        places -> rows.select(Selections.gather(order, places, places.length), places.length));
  }

  private void spill(Iterator<Batch> run) {
    runs.add(write(run));
    if (runs.size() == MOST_RUNS) {
      SpilledBatches merged = write(merge(Lists.map(runs, Iterable::iterator)));
      runs.forEach(SpilledBatches::delete);
      runs.clear();
      runs.add(merged);
    }
  }

  /** In small batches, since a merge holds one of every run. */
  private SpilledBatches write(Iterator<Batch> run) {
    SpilledBatches file = new SpilledBatches(types, scope);
    while (run.hasNext()) {
      Batch batch = run.next();
      int rows = BatchSize.rowsToStore(batch, batch.size());
      for (int start = 0; start < batch.size(); start += rows) {
        file.add(batch.slice(start, Math.min(rows, batch.size() - start)));
      }
    }
    return file;
  }

  private Iterator<Batch> merge(List<Iterator<Batch>> sources) {
    Comparator<Cursor> byKeys =
        (left, right) -> ordering.compare(left.keys, left.row, right.keys, right.row);
    PriorityQueue<Cursor> cursors =
        new PriorityQueue<>(byKeys.thenComparingInt(cursor -> cursor.age));
    for (int age = 0; age < sources.size(); age++) {
      Cursor cursor = new Cursor(sources.get(age), age);
      if (cursor.advance()) {
        cursors.add(cursor);
      }
    }
    return Batches.from(
        () -> {
          scope.task().checkCancelled();
          BatchBuilder merged = new BatchBuilder(types, scope.batchRows());
          long bytes = 0;
          while (!cursors.isEmpty()
              && merged.size() < scope.batchRows()
              && bytes < BatchSize.MOST_BYTES) {
            Cursor least = cursors.remove();
            bytes += least.rowBytes;
            merged.appendRow(least.batch, least.row);
            if (least.advance()) {
              cursors.add(least);
            }
          }
          return merged.size() == 0 ? null : merged.build();
        });
  }

  private final class Cursor {
    private final Iterator<Batch> source;
    private final int age;
    private Batch batch = Batch.ONE_ROW;
    private FlatVector[] keys = new FlatVector[0];
    private long rowBytes;
    private int row;

    Cursor(Iterator<Batch> source, int age) {
      this.source = source;
      this.age = age;
    }

    boolean advance() {
      if (++row < batch.size()) {
        return true;
      }
      if (!source.hasNext()) {
        return false;
      }
      batch = source.next();
      keys = ordering.keysOf(batch);
      rowBytes = BatchSize.rowBytes(batch);
      row = 0;
      return true;
    }
  }
}
