package io.enginesql.ui.internal;

import io.enginesql.rdd.internal.backend.Event;

/** The sums over the task attempts of a stage or an executor. */
record TaskTotals(long done, long failed, long millis, long shuffleBytes) {
  static final TaskTotals NONE = new TaskTotals(0, 0, 0, 0);

  TaskTotals plus(Event.TaskEnded task) {
    boolean succeeded = task.failure() == null;
    return new TaskTotals(
        done + (succeeded ? 1 : 0),
        failed + (succeeded ? 0 : 1),
        millis + task.time() - task.startTime(),
        shuffleBytes + task.shuffleBytesWritten());
  }
}
