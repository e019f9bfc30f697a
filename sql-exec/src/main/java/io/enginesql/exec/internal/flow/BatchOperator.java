package io.enginesql.exec.internal.flow;

import io.enginesql.vector.Batch;
import java.io.Serializable;
import java.util.Iterator;

/**
 * One step of a pipeline. It travels with the plan, and keeps all that changes in the iterator that
 * it opens.
 */
@FunctionalInterface
public interface BatchOperator extends Serializable {
  /** No batch of the input is empty, and none of the output may be. */
  Iterator<Batch> open(Iterator<Batch> input, TaskScope scope);
}
