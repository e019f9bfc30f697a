package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Joins neighbouring partitions into at most so many, without a shuffle. */
public final class CoalesceNode<T> extends Node<T> {
  private static final long serialVersionUID = 1L;

  private record Neighbours(Node<?> parent, int most) implements Dependency.PartitionMapping {
    int count() {
      return Math.min(most, parent.partitionCount());
    }

    @Override
    public int[] parentsOf(int partition) {
      long parents = parent.partitionCount();
      int start = (int) (partition * parents / count());
      return IntStream.range(start, (int) ((partition + 1) * parents / count())).toArray();
    }
  }

  public CoalesceNode(Node<T> parent, int most) {
    super(List.of(new Dependency.Narrow(parent, new Neighbours(parent, most))));
  }

  private Neighbours neighbours() {
    return (Neighbours) ((Dependency.Narrow) dependencies().get(0)).mapping();
  }

  @Override
  protected int countPartitions() {
    return neighbours().count();
  }

  @Override
  protected Iterator<T> compute(int partition, Task task) {
    Node<T> parent = parent(0);
    Iterator<Integer> parts = Arrays.stream(neighbours().parentsOf(partition)).iterator();
    return Iterators.flatMap(parts, part -> parent.iterator(part, task));
  }

  @Override
  public String label() {
    return "coalesce";
  }
}
