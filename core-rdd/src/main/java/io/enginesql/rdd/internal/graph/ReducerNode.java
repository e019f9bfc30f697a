package io.enginesql.rdd.internal.graph;

import java.util.Iterator;
import java.util.List;

/** The blocks of a shuffle as they are, with a partition for each reducer. */
public final class ReducerNode<B> extends Node<B> {
  private static final long serialVersionUID = 1L;

  private final Shuffle<B> shuffle;

  public ReducerNode(Shuffle<B> shuffle) {
    super(List.of(shuffle));
    this.shuffle = shuffle;
  }

  @Override
  protected int countPartitions() {
    return shuffle.reducerCount();
  }

  @Override
  protected Iterator<B> compute(int partition, Task task) {
    return task.read(shuffle, partition);
  }

  @Override
  public String label() {
    return "shuffle read";
  }
}
