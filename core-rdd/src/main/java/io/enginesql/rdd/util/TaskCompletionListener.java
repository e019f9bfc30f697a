package io.enginesql.rdd.util;

import io.enginesql.rdd.TaskContext;

/** Called when a task ends, whether it succeeded or not. */
@FunctionalInterface
public interface TaskCompletionListener {
  void onTaskCompletion(TaskContext context);
}
