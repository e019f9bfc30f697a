package io.enginesql.rdd.internal.graph;

import java.io.Serializable;

/** An edge from a node to one that it reads. */
public sealed interface Dependency extends Serializable permits Dependency.Narrow, Shuffle {
  Node<?> parent();

  /** Partition {@code i} reads the parent's partition {@code i}. */
  static Dependency oneToOne(Node<?> parent) {
    return new Narrow(parent, new SamePartition());
  }

  /** A parent that is computed inside its child's task. */
  record Narrow(Node<?> parent, PartitionMapping mapping) implements Dependency {}

  /** Which of the parent's partitions a partition of the child reads. */
  interface PartitionMapping extends Serializable {
    int[] parentsOf(int partition);
  }

  /** The mapping of {@link #oneToOne}. */
  record SamePartition() implements PartitionMapping {
    @Override
    public int[] parentsOf(int partition) {
      return new int[] {partition};
    }
  }
}
