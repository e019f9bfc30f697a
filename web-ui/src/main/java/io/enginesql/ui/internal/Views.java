package io.enginesql.ui.internal;

import io.enginesql.rdd.internal.backend.Figures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the pages show. Written out by their components' names, these are also the JSON. */
final class Views {
  private Views() {}

  enum Status {
    RUNNING,
    DONE,
    FAILED,
    /** The log ends before it does. */
    UNFINISHED
  }

  /** Times are in epoch milliseconds. While it runs, {@code millis} is the time so far. */
  record Run(Status status, long startTime, long millis, @Nullable String failure) {}

  /** {@code steps} are those of its last stage. */
  record Job(
      int id,
      String description,
      List<String> steps,
      @Nullable Long query,
      Run run,
      long tasks,
      long tasksDone) {}

  record Stage(
      int id,
      int job,
      List<String> steps,
      List<Integer> inputs,
      Run run,
      int tasks,
      long tasksDone,
      long tasksFailed,
      long taskMillis,
      long shuffleBytesWritten) {}

  record Task(int stage, int partition, int attempt, String executor, Run run) {}

  /** {@code earlierStages} ran for others, and wrote what these stages read. */
  record Work(List<Stage> stages, List<Stage> earlierStages, List<Task> tasks) {}

  record JobDetail(Job job, Work work) {}

  record Query(long id, String description, Run run) {}

  /** Its inputs follow it, one level deeper. Figures come when the query has ended. */
  record Operator(int depth, String text, @Nullable Long expectedRows, @Nullable Figures figures) {}

  record QueryDetail(Query query, List<Operator> plan, Work work) {}

  record Cached(
      int id,
      String name,
      int partitions,
      long partitionsCached,
      long memoryBytes,
      long diskBytes) {}

  record Executor(
      String id,
      String host,
      int cores,
      long memoryBytes,
      @Nullable String removed,
      long tasksDone,
      long tasksFailed,
      long taskMillis,
      long shuffleBytesWritten,
      long cachedMemoryBytes,
      long cachedDiskBytes) {}

  /** A log that cannot be read has a {@code problem}. */
  record Log(String file, String name, long startTime, long bytes, @Nullable String problem) {}
}
