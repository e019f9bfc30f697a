package io.enginesql.connector;

import java.util.List;

/** The driver's side of one write. Nothing shows in the target until {@link #commit}. */
public interface TableWrite {
  /** What each task writes with. */
  TaskWriter.Factory writers();

  /** Whether all rows must go through one task, in their order. */
  default boolean needsSingleTask() {
    return false;
  }

  /** Publishes what the tasks that succeeded wrote. With no results, it writes no rows. */
  void commit(List<TaskWriter.Result> results);

  /** Discards the write. Call it after any failure, also one of {@link #commit}. */
  void abort();
}
