package io.enginesql.rdd.internal.embedded;

import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.internal.backend.TaskAttempt;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Caching;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Shuffle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/** A task attempt on a thread of this JVM. */
final class EmbeddedTask extends TaskAttempt {
  private final EmbeddedBackend backend;
  private final Job job;
  private final Stage stage;
  private final int partition;
  private final int attempt;
  private final long attemptId;

  private long shuffleBytesWritten;
  private int stepsToFault;

  EmbeddedTask(EmbeddedBackend backend, Job job, Stage stage, int partition, int attempt) {
    super(backend.runningTasks());
    this.backend = backend;
    this.job = job;
    this.stage = stage;
    this.partition = partition;
    this.attempt = attempt;
    this.attemptId = backend.nextAttemptId();
    InjectedFault fault = InjectedFault.of(backend.environment().settings());
    this.stepsToFault =
        fault != null && fault.strikes(stage.id(), partition, attempt) ? fault.step() : -1;
  }

  /** Runs the attempt and cleans up after it. Returns what it failed with, if anything. */
  @Nullable Throwable run(Stage.Work work, int index) {
    long startTime = System.currentTimeMillis();
    Thread.currentThread().setContextClassLoader(job.classLoader());
    begin();
    Throwable failure = null;
    try {
      work.run(this, index);
      // A function may have noticed the cancellation and returned early, with part of its output.
      checkCancelled();
    } catch (Throwable e) {
      failure = e;
    }
    failure = end(failure);
    if (environment().hasListeners()) {
      environment().post(describeEnd(startTime, failure));
    }
    return failure;
  }

  private Event describeEnd(long startTime, @Nullable Throwable failure) {
    return new Event.TaskEnded(
        System.currentTimeMillis(),
        startTime,
        stage.id(),
        partition,
        attempt,
        EmbeddedBackend.EXECUTOR,
        shuffleBytesWritten,
        failure == null ? null : failure.toString());
  }

  /** Stores this map task's output, to be published if the attempt succeeds. */
  <B> void writeShuffle(Shuffle<B> shuffle, BlockTable table) {
    StoredBlocks<B> output = new StoredBlocks<>(shuffle.codec(), true, environment());
    onCompletion(
        () -> {
          if (isFailed() || !table.commit(partition, output)) {
            output.footprint().close();
          }
        });
    shuffle
        .parent()
        .iterator(partition, this)
        .forEachRemaining(
            routed -> {
              checkCancelled();
              int reducer = Objects.checkIndex(routed.reducer(), shuffle.reducerCount());
              if (!output.add(reducer, backend.ship(routed.block(), shuffle.codec()), table)) {
                output.spill();
              }
            });
    if (environment().hasListeners()) {
      shuffleBytesWritten = output.totalSize();
    }
  }

  @Override
  public <B> Iterator<B> read(Shuffle<B> shuffle, int reducer, int firstMap, int endMap) {
    BlockTable table = backend.store().find(shuffle);
    List<StoredBlocks<B>> outputs = new ArrayList<>();
    for (int map = firstMap; map < endMap; map++) {
      StoredBlocks<B> output = table == null ? null : table.get(map);
      if (output == null) {
        throw new IllegalStateException(
            "Shuffle " + shuffle.id() + " was released, or is not among the node's dependencies.");
      }
      outputs.add(output);
    }
    return Iterators.flatMap(outputs.iterator(), output -> output.read(reducer, this));
  }

  @Override
  protected <T, B> Iterator<T> cached(Node<T> node, Caching<T, B> caching, int index) {
    BlockTable table = backend.store().findOrCreate(node, node.partitionCount());
    Lock lock = table.lock(index);
    job.acquire(lock);
    try {
      StoredBlocks<B> stored = table.get(index);
      Iterator<B> blocks =
          stored != null
              ? stored.read(0, this)
              : fill(table, index, caching, caching.pack(node.uncached(index, this), this));
      return caching.unpack(blocks, this);
    } finally {
      lock.unlock();
    }
  }

  /** Stores a whole partition if it can, and returns its blocks either way. */
  private <B> Iterator<B> fill(
      BlockTable table, int index, Caching<?, B> caching, Iterator<B> blocks) {
    StoredBlocks<B> stored = new StoredBlocks<>(caching.codec(), caching.useDisk(), environment());
    AutoCloseable discard = stored.footprint();
    onCompletion(discard);
    while (blocks.hasNext()) {
      checkCancelled();
      if (stored.add(0, blocks.next(), table) && caching.useMemory()) {
        continue;
      }
      if (!caching.useDisk()) {
        return Iterators.concat(List.of(stored.read(0, this), blocks));
      }
      stored.spill();
    }
    if (table.commit(index, stored)) {
      handOver(discard);
    }
    return stored.read(0, this);
  }

  @Override
  public Environment environment() {
    return backend.environment();
  }

  @Override
  public int jobId() {
    return job.description().id();
  }

  @Override
  public int stageId() {
    return stage.id();
  }

  @Override
  public int stageAttemptNumber() {
    return 0;
  }

  @Override
  public int partitionId() {
    return partition;
  }

  @Override
  public int numPartitions() {
    return stage.partitionCount();
  }

  @Override
  public int attemptNumber() {
    return attempt;
  }

  @Override
  public long taskAttemptId() {
    return attemptId;
  }

  @Override
  public boolean isInterrupted() {
    if (stepsToFault >= 0 && stepsToFault-- == 0) {
      throw new UncheckedIOException(new IOException("This fault was injected."));
    }
    return job.hasFailed();
  }

  @Override
  public @Nullable String getLocalProperty(String key) {
    return job.description().properties().get(key);
  }
}
