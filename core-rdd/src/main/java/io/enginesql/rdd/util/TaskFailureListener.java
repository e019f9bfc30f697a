package io.enginesql.rdd.util;

import io.enginesql.rdd.TaskContext;

/** Called when a task has failed. */
@FunctionalInterface
public interface TaskFailureListener {
  void onTaskFailure(TaskContext context, Throwable error);
}
