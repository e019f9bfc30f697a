package io.enginesql.exec.internal.flow;

import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.backend.Figures;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.rdd.internal.memory.Usage;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The driver's side of one query: runs stages on the backend, and frees what they leave behind. */
public final class Stages implements AutoCloseable {
  // A task holds a few copies of its partition while it builds on it.
  private static final int COPIES_PER_TASK = 6;
  private static final long LEAST_PARTITION_BYTES = 1 << 12;
  private static final int MOST_BUCKETS = 2048;
  private static final long WORTH_SPREADING_BYTES = 16L << 20;

  private final Backend backend;
  private final TaskScope.Query query;
  private final List<Runnable> releases = new ArrayList<>();
  private @Nullable Meter meter;

  public Stages(Backend backend, TaskScope.Query query) {
    this.backend = backend;
    this.query = query;
  }

  public TaskScope.Query query() {
    return query;
  }

  public int parallelism() {
    return backend.parallelism();
  }

  /** The size of a partition that a task can hold whole, with all that it builds on it. */
  public long partitionBytes() {
    return Math.max(LEAST_PARTITION_BYTES, backend.memoryPerTask() / COPIES_PER_TASK);
  }

  /** A number of partitions that keeps all cores busy and lets each fit in memory. */
  public int partitionsFor(long bytes) {
    long rounds = bytes / partitionBytes() / parallelism() + 1;
    return (int) Math.min(MOST_BUCKETS, rounds * parallelism());
  }

  /** Runs the flow to its end, and keeps its rows in the router's buckets. */
  public Exchange exchange(Flow flow, Router router, int buckets) {
    Shuffle<Batch> shuffle =
        new Shuffle<>(
            new ExchangeWriter(flow, router, buckets, meter),
            buckets,
            new BatchCodec(flow.types()));
    Runnable release = onClose(() -> backend.release(shuffle));
    long[] bytes = Meter.await(() -> backend.runShuffle(shuffle));
    flow.release();
    if (meter != null) {
      meter.add(new Figures(0, 0, 0, 0, Arrays.stream(bytes).sum()));
    }
    return new Exchange(shuffle, bytes, flow, release);
  }

  /** Runs the flow to its end, and keeps its rows. */
  public Exchange materialize(Flow flow) {
    return exchange(flow, Router.roundRobin(), 1);
  }

  /**
   * Brings equal keys together: in the planned number of partitions, or in more if those turn out
   * too large.
   */
  public Exchange spreadToFit(Flow flow, List<Expression> keys, int plannedPartitions) {
    Exchange planned = exchange(flow, Router.byHash(keys, 0), plannedPartitions);
    int needed = partitionsFor(planned.totalBytes());
    boolean tooFew =
        plannedPartitions < needed
            && planned.largestBucketBytes() > Math.min(partitionBytes(), WORTH_SPREADING_BYTES);
    return tooFew ? exchange(planned.byBucket(), Router.byHash(keys, 1), needed) : planned;
  }

  /** All rows in one partition, in the order of the flow's partitions. */
  public Flow gather(Flow flow) {
    return flow.partitions() == 1 ? flow : materialize(flow).byBucket();
  }

  /**
   * Runs the flow to its end, and brings its batches here as they are. The caller knows that they
   * fit.
   */
  public List<Batch> collect(Flow flow) {
    List<Batch> batches =
        run(flow, (input, task) -> Iterators.toList(input)).stream().flatMap(List::stream).toList();
    flow.release();
    return batches;
  }

  /** Brings the rows of {@link #materialize} here, and leaves the exchange as it is. */
  public List<Batch> collect(Exchange rows) {
    return Meter.await(() -> backend.collect(rows.shuffle(), 0));
  }

  public <R> List<R> run(Flow flow, PartitionFunction<Batch, R> function) {
    return flow.partitions() == 0
        ? List.of()
        : Meter.await(() -> backend.runJob(flow.node(), function));
  }

  /** A value that tasks can read until it is released. */
  public record Shared<T>(Broadcast<T> value, Runnable release) {}

  public <T> Shared<T> share(T value, long bytes) {
    Reservation memory = backend.environment().memory().reserve();
    Runnable free = onClose(memory::close);
    memory.forceGrow(bytes);
    Broadcast<T> broadcast = backend.broadcast(value);
    return new Shared<>(
        broadcast,
        onClose(
            () -> {
              backend.release(broadcast);
              free.run();
            }));
  }

  /** Whether the driver can take this much more memory now. */
  public boolean hasRoomFor(long bytes) {
    Usage outer = Usage.enter(null);
    try (Reservation probe = backend.environment().memory().reserve()) {
      return probe.tryGrow(bytes);
    } finally {
      Usage.enter(outer);
    }
  }

  /** Says whose work the coming stages are, and returns whose it was. */
  @Nullable Meter chargeTo(@Nullable Meter next) {
    Meter previous = meter;
    meter = next;
    return previous;
  }

  @Override
  public synchronized void close() {
    releases.forEach(Runnable::run);
    releases.clear();
  }

  /** An action that runs once: when it is called, or else when the query ends. */
  private synchronized Runnable onClose(Runnable action) {
    AtomicReference<@Nullable Runnable> pending = new AtomicReference<>(action);
    Runnable once =
        () -> {
          Runnable first = pending.getAndSet(null);
          if (first != null) {
            first.run();
          }
        };
    releases.add(once);
    return once;
  }
}
