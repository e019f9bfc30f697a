package io.enginesql.exec.flow;

import io.enginesql.function.eval.EvaluationContext;
import io.enginesql.rdd.internal.graph.Task;
import java.io.Serializable;

/** What an operator needs of the task that it runs in. */
public record TaskScope(Task task, EvaluationContext context, int batchRows) {
  /** The part of a scope that is the same for all tasks of a query. */
  public record Query(long startMicros, int batchRows) implements Serializable {
    public TaskScope open(int partition, Task task) {
      return new TaskScope(
          task, new EvaluationContext(partition, startMicros, task::checkCancelled), batchRows);
    }
  }
}
