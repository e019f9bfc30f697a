package io.enginesql.exec.internal.flow;

import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.internal.Apart;
import io.enginesql.vector.internal.BatchSize;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The map side of an exchange. It copies rows into a compact block for each bucket. */
final class ExchangeWriter extends Node<Shuffle.Routed<Batch>> {
  private static final long serialVersionUID = 1L;
  private static final long MOST_BUFFERED_BYTES = 16L << 20;
  private static final long MOST_DEALT_BYTES = 4L << 20;
  private static final int ROWS_BETWEEN_MEASUREMENTS = 8192;

  private final ArrayList<DataType> types;
  private final TaskScope.Query query;
  private final Router router;
  private final int buckets;
  private final @Nullable Meter meter;

  ExchangeWriter(Flow flow, Router router, int buckets, @Nullable Meter meter) {
    super(List.of(Dependency.oneToOne(flow.node())));
    this.meter = meter;
    this.types = new ArrayList<>(flow.types());
    this.query = flow.query();
    this.router = router;
    this.buckets = buckets;
  }

  @Override
  protected int countPartitions() {
    return parent(0).partitionCount();
  }

  @Override
  public boolean routesByPosition() {
    return buckets > 1 && router.isPositional();
  }

  @Override
  public String label() {
    return "exchange";
  }

  @Override
  protected Iterator<Shuffle.Routed<Batch>> compute(int partition, Task task) {
    Supplier<Iterator<Shuffle.Routed<Batch>>> blocks =
        () ->
            new Blocks(
                this.<Batch>parent(0).iterator(partition, task), query.open(partition, task));
    return meter == null ? blocks.get() : meter.measure(blocks, block -> 0);
  }

  private final class Blocks extends Lookahead<Shuffle.Routed<Batch>> {
    private final Iterator<Batch> source;
    private final TaskScope scope;
    private final Function<Batch, int[]> targets;
    private final Reservation memory;
    private final @Nullable BlockBuilder[] buffers = new BlockBuilder[buckets];
    private final BlockBuilder.DictionaryUse dictionaries =
        new BlockBuilder.DictionaryUse(types.size());
    private final Deque<Shuffle.Routed<Batch>> ready = new ArrayDeque<>();
    private int blockRows;
    private long unmeasuredRows;

    Blocks(Iterator<Batch> source, TaskScope scope) {
      this.source = source;
      this.scope = scope;
      this.targets = router.open(buckets, scope);
      this.memory = scope.task().reserve();
    }

    @Override
    protected boolean advance() {
      while (ready.isEmpty() && source.hasNext()) {
        scope.task().checkCancelled();
        add(source.next());
      }
      if (ready.isEmpty()) {
        flushAll();
      }
      return !ready.isEmpty() && found(ready.remove());
    }

    private void add(Batch batch) {
      dictionaries.observe(batch);
      blockRows = Apart.get(() -> BatchSize.rowsToStore(batch, scope.batchRows()));
      if (buckets == 1) {
        append(0, batch);
        return;
      }
      Router.distribute(
          batch,
          Apart.get(() -> targets.apply(batch)),
          buckets,
          (rows, bucket) -> append(bucket, rows));
      // A large row counts as several.
      unmeasuredRows += (long) batch.size() * (scope.batchRows() / blockRows);
      if (unmeasuredRows >= ROWS_BETWEEN_MEASUREMENTS) {
        unmeasuredRows = 0;
        long bytes =
            Arrays.stream(buffers)
                .mapToLong(buffer -> buffer == null ? 0 : BlockBuilder.sizeInBytes(buffer.build()))
                .sum();
        if (!mayBuffer(bytes)) {
          flushAll();
        }
      }
    }

    private boolean mayBuffer(long bytes) {
      if (!routesByPosition()) {
        return bytes <= MOST_BUFFERED_BYTES && memory.tryResize(bytes);
      }
      // A second attempt is compared with the first, so free memory must not shape the blocks.
      memory.forceGrow(Math.max(0, bytes - memory.bytes()));
      return bytes <= MOST_DEALT_BYTES;
    }

    private void append(int bucket, Batch rows) {
      for (int start = 0; start < rows.size(); start += blockRows) {
        Batch piece = rows.slice(start, Math.min(blockRows, rows.size() - start));
        Apart.run(() -> appendToBlock(bucket, piece));
      }
    }

    private void appendToBlock(int bucket, Batch rows) {
      BlockBuilder buffer = buffers[bucket];
      if (buffer != null && buffer.size() + rows.size() > blockRows) {
        flush(bucket);
        buffer = new BlockBuilder(types, blockRows);
      } else if (buffer == null) {
        buffer = new BlockBuilder(types, rows.size());
      }
      buffer.append(rows, dictionaries);
      buffers[bucket] = buffer;
    }

    private void flushAll() {
      for (int bucket = 0; bucket < buckets; bucket++) {
        flush(bucket);
      }
      memory.close();
    }

    private void flush(int bucket) {
      BlockBuilder buffer = buffers[bucket];
      if (buffer != null) {
        ready.add(new Shuffle.Routed<>(bucket, buffer.build()));
        buffers[bucket] = null;
      }
    }
  }
}
