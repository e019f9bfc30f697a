package io.enginesql.rdd.internal.backend;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a backend reports as it works. Times are in epoch milliseconds; a null failure is success.
 */
public sealed interface Event extends Serializable {
  long time();

  /** {@code memoryBytes} is its budget. The embedded backend is one executor, named "driver". */
  record ExecutorAdded(long time, String executor, String host, int cores, long memoryBytes)
      implements Event {}

  /** What it has cached is gone with it. */
  record ExecutorRemoved(long time, String executor, String reason) implements Event {}

  /**
   * An executor has cached a partition of a node or moved it to disk; or, if both sizes are
   * negative, dropped it.
   */
  record PartitionCached(
      long time,
      int nodeId,
      String name,
      int partition,
      int partitionCount,
      String executor,
      long memoryBytes,
      long diskBytes)
      implements Event {}

  /** No partition of the node is cached any more. */
  record CacheReleased(long time, int nodeId) implements Event {}

  record JobStarted(long time, int jobId, Map<String, String> properties) implements Event {}

  /** {@code steps} labels the nodes that each task computes, the first to run first. */
  record StageStarted(
      long time,
      int jobId,
      int stageId,
      int taskCount,
      List<String> steps,
      List<Integer> shufflesRead,
      @Nullable Integer shuffleWritten)
      implements Event {}

  /** {@code worker} names the executor. */
  record TaskEnded(
      long time,
      long startTime,
      int stageId,
      int partition,
      int attempt,
      String worker,
      long shuffleBytesWritten,
      @Nullable String failure)
      implements Event {}

  record StageEnded(long time, int stageId, @Nullable String failure) implements Event {}

  /** The query's jobs carry its id as {@link JobDescription#QUERY}. */
  record QueryStarted(long time, long queryId, @Nullable String description, List<PlanLine> plan)
      implements Event {}

  /** {@code figures} has an entry for each line of the plan: null where nothing ran. */
  record QueryEnded(
      long time, long queryId, List<@Nullable Figures> figures, @Nullable String failure)
      implements Event {}

  /** An operator, followed by its inputs at the next depth. Headings expect -1 rows. */
  record PlanLine(int depth, String text, long expectedRows) implements Serializable {}

  record JobEnded(long time, int jobId, @Nullable String failure) implements Event {}
}
