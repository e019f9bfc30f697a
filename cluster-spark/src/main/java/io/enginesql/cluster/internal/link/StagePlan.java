package io.enginesql.cluster.internal.link;

import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Some nodes of the engine's graph that are computed in one task.
 *
 * @param broadcasts what the code refers to, and Spark must therefore keep
 * @param reports is given each successful attempt's partition and report, unless that is empty
 */
public record StagePlan(
    List<String> steps,
    int partitionCount,
    StageCode code,
    List<Scheduler.Stored> inputs,
    List<Scheduler.Published> broadcasts,
    Placement placement,
    ObjIntConsumer<byte[]> reports) {

  /** What decides where a task runs best. */
  public interface Placement {
    List<String> hosts(int partition);

    /** The partitions of a cache among the inputs that a partition reads. */
    int[] partitionsRead(Scheduler.Stored cache, int partition);
  }
}
