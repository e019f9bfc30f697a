package io.enginesql.rdd;

import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.util.TaskCompletionListener;
import io.enginesql.rdd.util.TaskFailureListener;
import org.jspecify.annotations.Nullable;

/** What a function can learn about the task that is running it. */
public abstract class TaskContext {
  /** The calling thread's task; null on the driver. */
  public static @Nullable TaskContext get() {
    return Task.current();
  }

  /** The calling task's partition; 0 on the driver. */
  public static int getPartitionId() {
    TaskContext task = get();
    return task == null ? 0 : task.partitionId();
  }

  public abstract int stageId();

  public abstract int stageAttemptNumber();

  public abstract int partitionId();

  /** The number of partitions of the task's stage. */
  public abstract int numPartitions();

  /** 0 for the first attempt at a partition, 1 for its first retry, and so on. */
  public abstract int attemptNumber();

  /** Unique among all attempts of a context. */
  public abstract long taskAttemptId();

  public abstract boolean isCompleted();

  public abstract boolean isFailed();

  /** Whether the job was cancelled or has failed elsewhere, so that the task should stop. */
  public abstract boolean isInterrupted();

  /** A property of the thread that started the job, or null. */
  public abstract @Nullable String getLocalProperty(String key);

  /** Calls the listener when the task ends in any way, as to close what it opened. */
  public abstract TaskContext addTaskCompletionListener(TaskCompletionListener listener);

  /** Calls the listener if the task fails. */
  public abstract TaskContext addTaskFailureListener(TaskFailureListener listener);

  /** The cores that the task may use: always one. */
  public int cpus() {
    return 1;
  }
}
