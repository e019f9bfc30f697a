package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.Partitioner;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** The partitions of several parents, one parent after another. */
public final class UnionNode<T> extends Node<T> {
  private static final long serialVersionUID = 1L;

  /** Where each parent's partitions start, and last their total. Filled when they are counted. */
  private final int[] starts;

  private record Offset(int[] starts, int parent) implements Dependency.PartitionMapping {
    @Override
    public int[] parentsOf(int partition) {
      boolean own = partition >= starts[parent] && partition < starts[parent + 1];
      return own ? new int[] {partition - starts[parent]} : new int[0];
    }
  }

  private UnionNode(List<Dependency> edges, int[] starts) {
    super(edges);
    this.starts = starts;
  }

  /** Parents that share a partitioner keep it: their partitions are joined index by index. */
  public static <T> Node<T> of(List<Node<T>> parents) {
    List<Node<T>> partitioned =
        parents.stream().filter(node -> node.partitioner() != null).toList();
    Partitioner shared = partitioned.isEmpty() ? null : partitioned.get(0).partitioner();
    if (shared != null
        && parents.stream()
            .allMatch(node -> shared.equals(node.partitioner()) || node.partitionCount() == 0)) {
      List<Node<T>> same =
          parents.stream().filter(node -> shared.equals(node.partitioner())).toList();
      return new ZipNode<T, T>(
          same,
          "union",
          shared,
          (inputs, task) -> Iterators.flatMap(inputs.iterator(), Supplier::get));
    }
    int[] starts = new int[parents.size() + 1];
    List<Dependency> edges = new ArrayList<>();
    for (Node<T> parent : parents) {
      edges.add(new Dependency.Narrow(parent, new Offset(starts, edges.size())));
    }
    return new UnionNode<>(edges, starts);
  }

  @Override
  protected int countPartitions() {
    for (int i = 1; i < starts.length; i++) {
      starts[i] = Math.addExact(starts[i - 1], parent(i - 1).partitionCount());
    }
    return starts[starts.length - 1];
  }

  @Override
  protected Iterator<T> compute(int partition, Task task) {
    int index = 0;
    while (partition >= starts[index + 1]) {
      index++;
    }
    return this.<T>parent(index).iterator(partition - starts[index], task);
  }

  @Override
  public String label() {
    return "union";
  }
}
