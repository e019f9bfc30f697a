package io.enginesql.cluster.internal.wire;

import java.io.Serializable;
import java.util.List;

/**
 * What a successful attempt tells the driver.
 *
 * @param reducers those that a map task has sent blocks to
 * @param bytes for each of these, the heap that its blocks take
 * @param accumulators the task's copies, with the numbers of their originals
 */
public record Report(int jobId, int[] reducers, long[] bytes, List<Update> accumulators)
    implements Serializable {
  /** One task's copy of an accumulator. */
  public record Update(long id, Object accumulator) implements Serializable {}
}
