package io.enginesql.exec.internal.flow;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.memory.Reservation;
import java.io.Serializable;

/** What an operator needs of the task that it runs in. */
public record TaskScope(Task task, EvaluationContext context, int batchRows) {
  private static final long ALWAYS_GRANTED_BYTES = 16L << 20;

  /**
   * Takes memory for something that cannot spill, or fails if no task could ever have that much.
   */
  public void require(Reservation memory, long bytes, String what) {
    long limit = task.environment().memory().limit();
    if (bytes > Math.max(limit / 2, ALWAYS_GRANTED_BYTES)) {
      throw new SqlException(
          "MEMORY_BUDGET_EXCEEDED",
          what
              + " must fit in memory, but needs more than half of the budget of "
              + (limit >> 20)
              + " MB. Make it smaller, or raise the heap with -Xmx.");
    }
    memory.forceGrow(Math.max(0, bytes - memory.bytes()));
  }

  /** The part of a scope that is the same for all tasks of a query. */
  public record Query(long startMicros, int batchRows) implements Serializable {
    public TaskScope open(int partition, Task task) {
      return new TaskScope(
          task, new EvaluationContext(partition, startMicros, task::checkCancelled), batchRows);
    }
  }
}
