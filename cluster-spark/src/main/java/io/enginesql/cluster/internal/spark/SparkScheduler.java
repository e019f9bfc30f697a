package io.enginesql.cluster.internal.spark;

import io.enginesql.cluster.internal.link.Block;
import io.enginesql.cluster.internal.link.Driver;
import io.enginesql.cluster.internal.link.Scheduler;
import io.enginesql.cluster.internal.link.StagePlan;
import java.io.Serializable;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.hadoop.mapreduce.Job;
import org.apache.spark.Dependency;
import org.apache.spark.FutureAction;
import org.apache.spark.ShuffleDependency;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext$;
import org.apache.spark.TaskContextImpl;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.Utils;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** The driver's SparkContext. */
public final class SparkScheduler implements Scheduler {
  private static final Duration FIRST_EXECUTOR_PATIENCE = Duration.ofSeconds(30);

  private final SparkContext context;
  private final Activity activity;
  private final long executorHeapBytes;

  private record StoredShuffle(ShuffleDependency<?, ?, ?> dependency) implements Stored {
    @Override
    public int id() {
      return dependency.shuffleId();
    }
  }

  private record StoredCache(StageRdd rdd) implements Stored {
    @Override
    public int id() {
      return rdd.id();
    }
  }

  private record Submitted(FutureAction<?> action, CompletableFuture<List<byte[]>> results)
      implements Job {}

  private record PublishedValue(Broadcast<SharedValue> broadcast, byte[] handle)
      implements Published {}

  /**
   * @param hidden the system properties that are the engine's settings, and not meant for Spark
   * @param engineJars the class path of the executors' engines; each file has a name of its own
   */
  public SparkScheduler(
      Map<String, String> settings, Set<String> hidden, List<Path> engineJars, Driver driver) {
    SparkConf conf = new SparkConf(true);
    hidden.forEach(conf::remove);
    settings.forEach(conf::set);
    executorHeapBytes = conf.getSizeAsMb("spark.executor.memory", "1g") << 20;
    activity = new Activity(driver, executorHeapBytes);
    context = EnginePlugin.startContext(conf, engineJars, driver, activity);
    if (!conf.getBoolean("spark.dynamicAllocation.enabled", false)) {
      // The first query is planned for the cores that there are.
      activity.awaitExecutor(FIRST_EXECUTOR_PATIENCE);
    }
  }

  @Override
  public String applicationId() {
    return context.applicationId();
  }

  @Override
  public int totalCores() {
    return context.defaultParallelism();
  }

  @Override
  public int coresPerExecutor() {
    return activity.mostCoresOfAnExecutor();
  }

  @Override
  public long executorHeapBytes() {
    return executorHeapBytes;
  }

  @Override
  public Stored shuffle(StagePlan maps, int reducers) {
    return new StoredShuffle(BlockShuffle.of(stage(maps, true), reducers));
  }

  @Override
  public Stored cache(StagePlan fill, Storage storage) {
    StageRdd rdd = stage(fill, false);
    rdd.persist(
        StorageLevel.apply(storage.disk(), storage.memory(), storage.memory(), storage.replicas()));
    return new StoredCache(rdd);
  }

  @Override
  public void replan(Stored cache, StagePlan fill) {
    ((StoredCache) cache).rdd().replan(fill, dependencies(fill));
  }

  @Override
  public void uncache(Stored cache) {
    if (!context.isStopped()) {
      ((StoredCache) cache).rdd().unpersist(false);
    }
  }

  private StageRdd stage(StagePlan plan, boolean ownsTask) {
    return new StageRdd(context, plan, dependencies(plan), ownsTask);
  }

  private static List<Dependency<?>> dependencies(StagePlan plan) {
    List<Dependency<?>> edges = new ArrayList<>();
    for (Stored input : plan.inputs()) {
      edges.add(
          input instanceof StoredCache cache
              ? new CacheDependency(
                  cache.rdd(), partition -> plan.placement().partitionsRead(cache, partition))
              : ((StoredShuffle) input).dependency());
    }
    return edges;
  }

  @Override
  public Job run(StagePlan stage, int[] partitions, Map<String, String> properties) {
    List<byte[]> results = Arrays.asList(new byte[partitions.length][]);
    List<Object> wanted = new ArrayList<>();
    Arrays.stream(partitions).forEach(wanted::add);
    StageRdd rdd = stage(stage, true);
    return submit(
        properties,
        results,
        () ->
            context.submitJob(
                rdd,
                new OnlyBlock(),
                Scala.list(wanted),
                (index, bytes) -> {
                  results.set((Integer) index, bytes);
                  return BoxedUnit.UNIT;
                },
                () -> results));
  }

  @Override
  public Job fill(Stored shuffle, Map<String, String> properties) {
    return submit(
        properties,
        List.of(),
        () -> context.submitMapStage(((StoredShuffle) shuffle).dependency()));
  }

  @Override
  public Optional<List<byte[]>> fetch(Stored shuffle, int reducer) {
    ShuffleDependency<?, ?, ?> dependency = ((StoredShuffle) shuffle).dependency();
    int maps = dependency.rdd().getNumPartitions();
    TaskContextImpl reader = TaskContext$.MODULE$.empty();
    try {
      List<byte[]> blocks = new ArrayList<>();
      BlockShuffle.read(dependency, reducer, 0, maps, reader).forEachRemaining(blocks::add);
      return Optional.of(blocks);
    } catch (Exception lost) {
      if (lost instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return Optional.empty();
    } finally {
      reader.markTaskCompleted(scala.Option.empty());
    }
  }

  private <T> Job submit(
      Map<String, String> properties, List<byte[]> results, Supplier<FutureAction<T>> submission) {
    Properties local = new Properties();
    local.putAll(properties);
    context.setLocalProperties(local);
    int jobId = Activity.jobOf(local);
    activity.expect(jobId);
    try {
      return watch(submission.get(), results);
    } catch (RuntimeException e) {
      activity.ended(jobId);
      throw e;
    }
  }

  private static <T> Job watch(FutureAction<T> action, List<byte[]> results) {
    CompletableFuture<List<byte[]>> future = new CompletableFuture<>();
    action.onComplete(
        outcome ->
            outcome.isSuccess()
                ? future.complete(results)
                : future.completeExceptionally(outcome.failed().get()),
        ExecutionContext.fromExecutor(Runnable::run));
    return new Submitted(action, future);
  }

  @Override
  public void cancel(Job job) {
    ((Submitted) job).action().cancel();
  }

  @Override
  public void awaitQuiet(int jobId, Duration patience) {
    activity.awaitQuiet(jobId, patience);
  }

  @Override
  public Published publish(byte[] bytes) {
    Broadcast<SharedValue> broadcast =
        context.broadcast(new SharedValue(bytes), Scala.tag(SharedValue.class));
    return new PublishedValue(broadcast, Utils.serialize(broadcast));
  }

  @Override
  public void unpublish(Published value, boolean blocking) {
    if (!context.isStopped()) {
      ((PublishedValue) value).broadcast().unpersist(blocking);
    }
  }

  @Override
  public void addFile(Path file) {
    context.addFile(file.toUri().toString());
  }

  @Override
  public void addFolder(Path archive, String name) {
    try {
      context.addArchive(new URI("file", null, archive.toString(), name).toString());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("Cannot add the folder " + name + ": " + e, e);
    }
  }

  @Override
  public void stop() {
    context.stop();
    if (context.master().startsWith("local-cluster")) {
      // Its workers would leave a copy of all jars for each executor.
      Path work = Path.of(System.getenv("SPARK_HOME"), "work", context.applicationId());
      try {
        Utils.deleteRecursively(work.toFile());
      } catch (Exception stillInUse) {
        // The application has succeeded all the same.
      }
    }
  }

  private static final class OnlyBlock extends AbstractFunction1<Iterator<Block>, byte[]>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public byte[] apply(Iterator<Block> blocks) {
      // Reading to the end is what ends the engine's attempt.
      return blocks.toList().head().bytes();
    }
  }
}
