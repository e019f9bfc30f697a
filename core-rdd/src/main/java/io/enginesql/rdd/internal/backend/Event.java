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

  /**
   * A SQL query, whether or not it succeeded. A tab sets off the figures on each line of its plan.
   */
  record QueryEnded(long time, long startTime, long queryId, String plan) implements Event {}

  record JobEnded(long time, int jobId, @Nullable String failure) implements Event {}
}
