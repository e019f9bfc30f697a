package io.enginesql.cluster.internal.spark;

import static java.util.Objects.requireNonNull;

import io.enginesql.cluster.internal.link.Block;
import io.enginesql.cluster.internal.link.Engine;
import io.enginesql.cluster.internal.link.HostTask;
import io.enginesql.cluster.internal.link.Isolation;
import io.enginesql.cluster.internal.link.StageCode;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.apache.spark.Dependency;
import org.apache.spark.ShuffleDependency;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** Runs an attempt of the engine's inside one of Spark's tasks. */
final class SparkTask implements HostTask {
  private static final ThreadLocal<SparkTask> CURRENT = new ThreadLocal<>();

  private final TaskContext context;
  private final Reports reports;
  private final ClassLoader sparkLoader = Thread.currentThread().getContextClassLoader();
  private final Map<Integer, ShuffleDependency<?, ?, ?>> shuffles = new HashMap<>();
  private final Map<Integer, RDD<Block>> caches = new HashMap<>();
  private Engine.@Nullable Attempt attempt;

  SparkTask(TaskContext context, Reports reports) {
    this.context = context;
    this.reports = reports;
  }

  static SparkTask current() {
    return requireNonNull(CURRENT.get(), "A cache is only filled inside a stage's task.");
  }

  /** The task's output. The attempt ends with its last block, or with the first failure. */
  Iterator<Block> run(StageCode code, List<Dependency<?>> inputs, int partition) {
    CURRENT.set(this);
    context.addTaskCompletionListener(
        (TaskCompletionListener)
            ended -> {
              CURRENT.remove();
              if (attempt != null) {
                end().abort(new CancellationException("Spark ended the task."));
              }
            });
    attempt = ExecutorHost.engine().begin(this);
    Iterator<Block> blocks = guarded(() -> open(code, inputs, partition));
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        if (attempt != null && !guarded(blocks::hasNext)) {
          reports.send(partition, end().finish());
        }
        return attempt != null;
      }

      @Override
      public Block next() {
        return guarded(blocks::next);
      }
    };
  }

  Iterator<Block> fillCache(StageCode code, List<Dependency<?>> inputs, int partition) {
    return CollectionConverters.asJava(
        CollectionConverters.asScala(open(code, inputs, partition)).<Block>map(CachedBlock::new));
  }

  private Iterator<Block> open(StageCode code, List<Dependency<?>> inputs, int partition) {
    for (Dependency<?> input : inputs) {
      if (input instanceof CacheDependency cache) {
        caches.put(cache.rdd().id(), cache.rdd());
      } else if (input instanceof ShuffleDependency<?, ?, ?> shuffle) {
        shuffles.put(shuffle.shuffleId(), shuffle);
      }
    }
    return requireNonNull(attempt).open(code, partition);
  }

  private <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (Throwable e) {
      throw end().abort(e);
    }
  }

  private Engine.Attempt end() {
    Engine.Attempt ending = requireNonNull(attempt);
    attempt = null;
    context.taskMetrics().mergeShuffleReadMetrics();
    return ending;
  }

  @Override
  public Iterator<byte[]> readShuffle(int shuffle, int reducer, int firstMap, int endMap) {
    return Isolation.iterateWithin(
        sparkLoader,
        BlockShuffle.read(
            requireNonNull(shuffles.get(shuffle)), reducer, firstMap, endMap, context));
  }

  @Override
  public Iterator<Block> readCache(int cache, int partition) {
    RDD<Block> rdd = requireNonNull(caches.get(cache));
    scala.collection.Iterator<Block> blocks =
        Isolation.within(
            sparkLoader, () -> rdd.iterator(new NumberedPartition(partition), context));
    return Isolation.iterateWithin(sparkLoader, CollectionConverters.asJava(blocks));
  }

  @Override
  public int stageId() {
    return context.stageId();
  }

  @Override
  public int stageAttempt() {
    return context.stageAttemptNumber();
  }

  @Override
  public int partition() {
    return context.partitionId();
  }

  @Override
  public int partitionCount() {
    return context.numPartitions();
  }

  @Override
  public int attempt() {
    return context.attemptNumber();
  }

  @Override
  public long attemptId() {
    return context.taskAttemptId();
  }

  @Override
  public boolean isKilled() {
    return context.isInterrupted();
  }

  @Override
  public boolean hasLostInput() {
    return context.fetchFailed().isDefined();
  }

  @Override
  public @Nullable String property(String key) {
    return context.getLocalProperty(key);
  }
}
