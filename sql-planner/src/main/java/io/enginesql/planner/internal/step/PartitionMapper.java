package io.enginesql.planner.internal.step;

import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.Batch;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Optional;

/**
 * Code outside the planner that turns the batches of one partition into others, as a typed Dataset
 * call does.
 */
public interface PartitionMapper extends Serializable {
  /** What plans call it. */
  String name();

  Iterator<Batch> map(Iterator<Batch> input, KernelContext context);

  /** One mapper that does the work of the previous one and then this one's, if that saves any. */
  default Optional<PartitionMapper> fusedAfter(PartitionMapper previous) {
    return Optional.empty();
  }
}
