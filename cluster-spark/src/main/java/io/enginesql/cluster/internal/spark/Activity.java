package io.enginesql.cluster.internal.spark;

import io.enginesql.cluster.internal.link.Driver;
import io.enginesql.cluster.internal.link.Scheduler;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.spark.TaskFailedReason;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerBlockUpdated;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.scheduler.SparkListenerUnpersistRDD;
import org.apache.spark.scheduler.StageInfo;
import org.apache.spark.scheduler.TaskInfo;
import org.apache.spark.scheduler.cluster.ExecutorInfo;
import org.apache.spark.storage.BlockUpdatedInfo;
import org.apache.spark.storage.RDDBlockId;
import org.apache.spark.storage.RDDInfo;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;

/** Follows executors, stages and tasks, and tells the engine's driver of them. */
final class Activity extends SparkListener {
  private final Driver driver;
  private final Map<Integer, Integer> jobOfStage = new HashMap<>();
  private final Map<Long, Integer> jobOfRunningAttempt = new HashMap<>();
  private final Map<Integer, SparkListenerJobStart> sparkJobs = new HashMap<>();
  private final Set<Integer> unfinishedJobs = new HashSet<>();
  private final Map<Integer, Driver.CacheShape> caches = new HashMap<>();
  private final long executorHeapBytes;
  private int mostCores;

  Activity(Driver driver, long executorHeapBytes) {
    this.executorHeapBytes = executorHeapBytes;
    this.driver = driver;
  }

  synchronized int mostCoresOfAnExecutor() {
    return Math.max(1, mostCores);
  }

  void awaitExecutor(Duration patience) {
    await(() -> mostCores > 0, patience);
  }

  static int jobOf(Properties properties) {
    return Integer.parseInt(properties.getProperty(Scheduler.JOB));
  }

  synchronized void expect(int jobId) {
    unfinishedJobs.add(jobId);
  }

  synchronized void ended(int jobId) {
    unfinishedJobs.remove(jobId);
    notifyAll();
  }

  /** Spark sends no event for a job that fails as it is planned, so that takes all the patience. */
  void awaitQuiet(int jobId, Duration patience) {
    await(
        () -> !unfinishedJobs.contains(jobId) && !jobOfRunningAttempt.containsValue(jobId),
        patience);
    ended(jobId);
  }

  private synchronized void await(BooleanSupplier condition, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized void onExecutorAdded(SparkListenerExecutorAdded event) {
    ExecutorInfo executor = event.executorInfo();
    mostCores = Math.max(mostCores, executor.totalCores());
    notifyAll();
    driver.executorAdded(
        event.time(),
        event.executorId(),
        executor.executorHost(),
        executor.totalCores(),
        executorHeapBytes);
  }

  @Override
  public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
    driver.executorRemoved(event.time(), event.executorId(), event.reason());
  }

  @Override
  public void onBlockUpdated(SparkListenerBlockUpdated event) {
    BlockUpdatedInfo update = event.blockUpdatedInfo();
    if (update.blockId() instanceof RDDBlockId block && caches.containsKey(block.rddId())) {
      boolean kept = update.storageLevel().isValid();
      driver.partitionCached(
          caches.get(block.rddId()),
          block.splitIndex(),
          update.blockManagerId().executorId(),
          kept ? update.memSize() : -1,
          kept ? update.diskSize() : -1);
    }
  }

  @Override
  public void onUnpersistRDD(SparkListenerUnpersistRDD event) {
    caches.remove(event.rddId());
    driver.cacheReleased(event.rddId());
  }

  private void noteIfCached(RDDInfo rdd) {
    if (rdd.storageLevel().isValid()) {
      String name = StageRdd.stepsOf(rdd.name()).stream().reduce("", (first, second) -> second);
      caches.put(rdd.id(), new Driver.CacheShape(rdd.id(), name, rdd.numPartitions()));
    }
  }

  @Override
  public void onJobStart(SparkListenerJobStart event) {
    sparkJobs.put(event.jobId(), event);
  }

  @Override
  public void onJobEnd(SparkListenerJobEnd event) {
    SparkListenerJobStart start = sparkJobs.remove(event.jobId());
    if (start != null) {
      ended(jobOf(start.properties()));
    }
  }

  @Override
  public void onStageSubmitted(SparkListenerStageSubmitted event) {
    StageInfo stage = event.stageInfo();
    int jobId = jobOf(event.properties());
    jobOfStage.put(stage.stageId(), jobId);
    CollectionConverters.asJava(stage.rddInfos()).forEach(this::noteIfCached);
    List<String> steps =
        CollectionConverters.asJava(stage.rddInfos()).stream()
            .filter(rdd -> !rdd.name().equals("MapPartitionsRDD"))
            .sorted(Comparator.comparingInt(RDDInfo::id))
            .flatMap(rdd -> StageRdd.stepsOf(rdd.name()).stream())
            .toList();
    List<Integer> shufflesRead =
        sparkJobs.values().stream()
            .flatMap(job -> CollectionConverters.asJava(job.stageInfos()).stream())
            .filter(other -> stage.parentIds().contains(other.stageId()))
            .map(Activity::shuffleWrittenBy)
            .distinct()
            .toList();
    driver.stageStarted(
        timeOf(stage.submissionTime()),
        jobId,
        new Driver.StageShape(
            stage.stageId(), stage.numTasks(), steps, shufflesRead, shuffleWrittenBy(stage)));
  }

  private static @Nullable Integer shuffleWrittenBy(StageInfo stage) {
    return stage.shuffleDepId().isDefined() ? (Integer) stage.shuffleDepId().get() : null;
  }

  private static long timeOf(Option<Object> time) {
    return time.isDefined() ? (Long) time.get() : System.currentTimeMillis();
  }

  @Override
  public void onStageCompleted(SparkListenerStageCompleted event) {
    StageInfo stage = event.stageInfo();
    jobOfStage.remove(stage.stageId());
    String failure = stage.failureReason().isDefined() ? stage.failureReason().get() : null;
    driver.stageEnded(timeOf(stage.completionTime()), stage.stageId(), failure);
  }

  @Override
  public synchronized void onTaskStart(SparkListenerTaskStart event) {
    Integer jobId = jobOfStage.get(event.stageId());
    if (jobId != null) {
      jobOfRunningAttempt.put(event.taskInfo().taskId(), jobId);
    }
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd event) {
    TaskInfo task = event.taskInfo();
    jobOfRunningAttempt.remove(task.taskId());
    notifyAll();
    driver.taskEnded(
        new Driver.AttemptSummary(
            task.launchTime(),
            task.finishTime(),
            event.stageId(),
            task.partitionId(),
            task.attemptNumber(),
            task.executorId(),
            event.taskMetrics() == null
                ? 0
                : event.taskMetrics().shuffleWriteMetrics().bytesWritten(),
            event.reason() instanceof TaskFailedReason failure
                ? failure.toErrorString().lines().findFirst().orElse("")
                : null));
  }
}
