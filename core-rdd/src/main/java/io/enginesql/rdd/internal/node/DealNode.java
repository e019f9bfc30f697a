package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.util.Iterator;
import java.util.List;

/** Keys the elements with the numbers below a count in turn, to spread them evenly. */
final class DealNode<T> extends Node<Tuple2<Integer, T>> {
  private static final long serialVersionUID = 1L;

  private final int count;

  DealNode(Node<T> parent, int count) {
    super(List.of(Dependency.oneToOne(parent)));
    this.count = count;
  }

  @Override
  protected int countPartitions() {
    return parent(0).partitionCount();
  }

  @Override
  protected Iterator<Tuple2<Integer, T>> compute(int partition, Task task) {
    int[] turn = {new XorShiftRandom(partition).nextInt(count)};
    return Iterators.map(
        this.<T>parent(0).iterator(partition, task),
        element -> {
          turn[0] = (turn[0] + 1) % count;
          return new Tuple2<>(turn[0], element);
        });
  }

  @Override
  public boolean routesByPosition() {
    return count > 1;
  }

  @Override
  public String label() {
    return "deal";
  }
}
