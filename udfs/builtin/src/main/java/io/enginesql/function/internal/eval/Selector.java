package io.enginesql.function.internal.eval;

import io.enginesql.vector.Batch;

/** A condition compiled for one task. */
@FunctionalInterface
public interface Selector {
  /**
   * Finds the rows in which the condition is true.
   *
   * @param selected receives them in ascending order; it has room for all rows of the batch
   * @return how many there are
   */
  int select(Batch batch, int[] selected);

  default Batch filter(Batch batch) {
    int[] selected = new int[batch.size()];
    return batch.filter(selected, select(batch, selected));
  }
}
