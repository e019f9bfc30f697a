package io.enginesql.exec.internal.window;

import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.SpilledBatches;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.exec.internal.sort.Ordering;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import io.enginesql.vector.FlatVector;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Regroups sorted batches so that no partition is cut in two, and computes the window over them: in
 * memory, or on disk for a partition that does not fit.
 */
final class WholePartitions {
  private static final int WORKING_COPIES = 3;
  private static final int POSITION_BYTES_PER_ROW = 40;
  private static final long MOST_BYTES = 2L << 30;

  private final Iterator<Batch> input;
  private final List<DataType> types;
  private final Step.Window window;
  private final Ordering partitioning;
  private final WindowFunctions functions;
  private final TaskScope scope;
  private final Reservation memory;

  /** The rows so far of the last partition seen. */
  private BatchBuilder pending;

  private @Nullable Batch unread;
  private Iterator<Batch> output = Collections.emptyIterator();

  WholePartitions(
      Iterator<Batch> input, List<DataType> types, Step.Window window, TaskScope scope) {
    this.input = input;
    this.types = types;
    this.window = window;
    this.partitioning =
        new Ordering(Lists.map(window.partitionKeys(), SortKey::ascending), scope.context());
    this.functions = new WindowFunctions(window, scope);
    this.scope = scope;
    this.memory = scope.task().reserve();
    this.pending = new BatchBuilder(types, 0);
  }

  /** The next rows of the result, or null after the last. */
  @Nullable Batch next() {
    while (!output.hasNext()) {
      Batch batch = read();
      if (batch != null) {
        add(batch);
      } else if (pending.size() > 0) {
        finishPending();
      } else {
        memory.close();
        return null;
      }
    }
    return output.next();
  }

  private @Nullable Batch read() {
    Batch batch = unread;
    unread = null;
    return batch == null && input.hasNext() ? input.next() : batch;
  }

  private void add(Batch batch) {
    FlatVector[] keys = partitioning.keysOf(batch);
    int lastStart = batch.size() - 1;
    while (lastStart > 0 && partitioning.compare(keys, lastStart - 1, keys, lastStart) == 0) {
      lastStart--;
    }
    if (lastStart > 0) {
      pending.append(batch.slice(0, lastStart));
      finishPending();
      pending.append(batch.slice(lastStart, batch.size() - lastStart));
      return;
    }
    // One partition fills the batch. What is pending ends here unless it is that same partition.
    Batch before = pending.build();
    boolean continues =
        before.size() > 0
            && partitioning.compare(partitioning.keysOf(before.slice(0, 1)), 0, keys, 0) == 0;
    long bytes =
        before.retainedBytes() * WORKING_COPIES + (long) POSITION_BYTES_PER_ROW * before.size();
    if (continues && (bytes > MOST_BYTES || !memory.tryResize(bytes))) {
      unread = batch;
      spillPending(keys);
      return;
    }
    if (!continues && before.size() > 0) {
      finishPending();
    }
    pending.append(batch);
  }

  private void finishPending() {
    output = Batches.split(functions.extend(take()), scope);
  }

  /** Writes out what is pending, and the rest of the partition that has the given keys. */
  private void spillPending(FlatVector[] partition) {
    long size = pending.size();
    SpilledBatches blocks = SpilledBatches.write(types, Batches.split(take(), scope), scope);
    memory.close();
    for (Batch batch = read(); batch != null; batch = read()) {
      FlatVector[] keys = partitioning.keysOf(batch);
      int rows = 0;
      while (rows < batch.size() && partitioning.compare(keys, rows, partition, 0) == 0) {
        rows++;
      }
      size += rows;
      Batches.split(batch.slice(0, rows), scope).forEachRemaining(blocks::add);
      if (rows < batch.size()) {
        unread = batch.slice(rows, batch.size() - rows);
        break;
      }
    }
    Iterator<Batch> extended = new SpilledPartition(window, blocks, size, scope, memory).extend();
    output =
        Batches.from(
            () -> {
              if (extended.hasNext()) {
                return extended.next();
              }
              blocks.delete();
              return null;
            });
  }

  private Batch take() {
    Batch whole = pending.build();
    pending = new BatchBuilder(types, 0);
    return whole;
  }
}
