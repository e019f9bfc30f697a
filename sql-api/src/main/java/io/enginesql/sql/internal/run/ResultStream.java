package io.enginesql.sql.internal.run;

import io.enginesql.exec.internal.Execution;
import io.enginesql.exec.internal.flow.BatchCodec;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.ReducerNode;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.sql.internal.observe.Outcome;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The batches of a query's result, in order, of which the driver holds a few megabytes at a time.
 * Partitions are computed as they are needed, one for each core, into a shuffle that can spill and
 * whose buckets are consecutive chunks. No task waits for the reader, who may run other queries
 * meanwhile. For one thread; closes itself at the end and on a failure.
 */
public final class ResultStream extends Lookahead<Batch> implements AutoCloseable {
  private static final long CHUNK_BYTES = 4L << 20;
  private static final int CHUNKS_PER_PARTITION = 256;

  private final Backend backend;
  private final Execution execution;
  private final QueryReport report;
  private final List<DataType> types;
  private final Deque<Wave> waves = new ArrayDeque<>();
  private final Node<Batch> result;
  private int nextPartition;
  private Iterator<Batch> chunk = Collections.emptyIterator();
  private boolean closed;

  /** Null once the end has been reported. */
  private @Nullable Outcome outcome;

  /** Some computed partitions, and their chunks that are still to be read. */
  private record Wave(Shuffle<Batch> shuffle, long[] bytes, Iterator<Integer> chunks) {}

  ResultStream(
      Backend backend,
      Execution execution,
      QueryReport report,
      Outcome outcome,
      Node<Batch> result,
      List<DataType> types) {
    this.outcome = outcome;
    this.report = report;
    this.backend = backend;
    this.execution = execution;
    this.result = result;
    this.types = types;
  }

  @Override
  protected boolean advance() {
    boolean more = false;
    try {
      while (!closed && !chunk.hasNext()) {
        report.during(this::fetch);
      }
      more = !closed;
      return more && found(chunk.next());
    } catch (RuntimeException | Error e) {
      end(last -> last.failed(e));
      throw e;
    } finally {
      if (!more) {
        close();
      }
    }
  }

  /** Frees all that the query holds. The stream then has no further batches. */
  @Override
  public void close() {
    closed = true;
    chunk = Collections.emptyIterator();
    waves.forEach(wave -> backend.release(wave.shuffle));
    waves.clear();
    execution.close();
    end(last -> last.succeeded(execution));
  }

  private void end(Consumer<Outcome> ending) {
    Outcome last = outcome;
    outcome = null;
    if (last != null) {
      ending.accept(last);
    }
  }

  private void fetch() {
    Wave wave = waves.peek();
    if (wave == null) {
      int count = Math.min(backend.parallelism(), result.partitionCount() - nextPartition);
      closed = count == 0;
      if (!closed) {
        compute(result, nextPartition, count);
        nextPartition += count;
      }
    } else if (!wave.chunks.hasNext()) {
      backend.release(waves.pop().shuffle);
    } else {
      int index = wave.chunks.next();

      boolean isRest = index % CHUNKS_PER_PARTITION == CHUNKS_PER_PARTITION - 1;
      if (isRest) {
        compute(new ReducerNode<>(wave.shuffle), index, 1);
      } else {
        chunk = backend.collect(wave.shuffle, index).iterator();
      }
    }
  }

  private void compute(Node<Batch> source, int first, int count) {
    Shuffle<Batch> shuffle =
        new Shuffle<>(
            new Cutter(source, first, count, types),
            count * CHUNKS_PER_PARTITION,
            new BatchCodec(types));
    try {
      long[] bytes = backend.runShuffle(shuffle);
      waves.push(
          new Wave(
              shuffle,
              bytes,
              IntStream.range(0, bytes.length).filter(index -> bytes[index] > 0).iterator()));
    } catch (RuntimeException e) {
      backend.release(shuffle);
      throw e;
    }
  }

  /**
   * Cuts each of some partitions into chunks. Its last takes all the rest, and is cut again later.
   */
  private static final class Cutter extends Node<Shuffle.Routed<Batch>> {
    private static final long serialVersionUID = 1;

    private final int first;
    private final int count;
    private final DataType[] types;

    Cutter(Node<Batch> source, int first, int count, List<DataType> types) {
      super(List.of(new Dependency.Narrow(source, partition -> new int[] {first + partition})));
      this.first = first;
      this.count = count;
      this.types = types.toArray(new DataType[0]);
    }

    @Override
    protected int countPartitions() {
      return count;
    }

    @Override
    public String label() {
      return "buffer result";
    }

    @Override
    public boolean routesByPosition() {
      return true;
    }

    @Override
    protected Iterator<Shuffle.Routed<Batch>> compute(int partition, Task task) {
      long[] bytes = {0};
      return Iterators.map(
          this.<Batch>parent(0).iterator(first + partition, task),
          batch -> {
            Batch copy = BatchBuilder.concatenate(List.of(types), List.of(batch));
            int chunk = (int) Math.min(CHUNKS_PER_PARTITION - 1, bytes[0] / CHUNK_BYTES);
            bytes[0] += copy.retainedBytes();
            return new Shuffle.Routed<>(partition * CHUNKS_PER_PARTITION + chunk, copy);
          });
    }
  }
}
