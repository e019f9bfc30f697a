package io.enginesql.planner.step;

import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.Batch;
import java.io.Serializable;
import java.util.Iterator;

/**
 * Code outside the planner that turns the batches of one partition into others, as a typed Dataset
 * call does.
 */
public interface PartitionMapper extends Serializable {
  /** What plans call it. */
  String name();

  Iterator<Batch> map(Iterator<Batch> input, KernelContext context);
}
