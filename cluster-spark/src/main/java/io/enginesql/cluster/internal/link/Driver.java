package io.enginesql.cluster.internal.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The engine's driver, as Spark calls it. Each method must return quickly. */
public interface Driver {
  /** Answers what an executor's engine has asked. */
  byte[] answer(byte[] question);

  void executorAdded(long time, String executor, String host, int cores, long heapBytes);

  void executorRemoved(long time, String executor, String reason);

  /** Both sizes are negative if the executor has dropped the partition. */
  void partitionCached(
      CacheShape cache, int partition, String executor, long memoryBytes, long diskBytes);

  void cacheReleased(int cache);

  void stageStarted(long time, int jobId, StageShape stage);

  void taskEnded(AttemptSummary attempt);

  void stageEnded(long time, int stageId, @Nullable String failure);

  /** A stage and the shuffles around it, by Spark's numbers. */
  record StageShape(
      int id,
      int taskCount,
      List<String> steps,
      List<Integer> shufflesRead,
      @Nullable Integer shuffleWritten) {}

  /** A cache, by Spark's number. */
  record CacheShape(int id, String name, int partitionCount) {}

  /** One attempt at a partition. */
  record AttemptSummary(
      long startTime,
      long endTime,
      int stageId,
      int partition,
      int attempt,
      String executor,
      long shuffleBytesWritten,
      @Nullable String failure) {}
}
