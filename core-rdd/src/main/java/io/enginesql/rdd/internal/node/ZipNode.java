package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.Partitioner;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Combines the partitions that have the same index in several parents. */
public final class ZipNode<T, R> extends Node<R> {
  private static final long serialVersionUID = 1L;

  private final String label;
  private final @Nullable Partitioner partitioner;
  private final Zipper<T, R> zipper;

  /** The work. An input is only computed when asked for, so two need not be in memory at once. */
  @FunctionalInterface
  public interface Zipper<T, R> extends Serializable {
    Iterator<R> apply(List<Supplier<Iterator<T>>> inputs, Task task) throws Exception;
  }

  public ZipNode(
      List<? extends Node<? extends T>> parents,
      String label,
      @Nullable Partitioner partitioner,
      Zipper<T, R> zipper) {
    super(parents.stream().map(Dependency::oneToOne).toList());
    this.label = label;
    this.partitioner = partitioner;
    this.zipper = zipper;
  }

  /** Pairs up the elements of two iterators that must be equally long. */
  public static <A, B> Iterator<Tuple2<A, B>> pairUp(Iterator<A> left, Iterator<B> right) {
    return new Lookahead<>() {
      @Override
      protected boolean advance() {
        if (left.hasNext() != right.hasNext()) {
          throw new EngineException(
              "zip needs both RDDs to have the same number of elements in each partition.");
        }
        return left.hasNext() && found(new Tuple2<>(left.next(), right.next()));
      }
    };
  }

  @Override
  protected int countPartitions() {
    List<Integer> counts = new ArrayList<>();
    dependencies().forEach(edge -> counts.add(edge.parent().partitionCount()));
    if (Set.copyOf(counts).size() > 1) {
      throw new IllegalArgumentException(
          label + " needs RDDs with the same number of partitions, but they have " + counts + ".");
    }
    return counts.get(0);
  }

  @Override
  protected Iterator<R> compute(int partition, Task task) {
    List<Supplier<Iterator<T>>> inputs = new ArrayList<>();
    int parentCount = dependencies().size();
    for (int i = 0; i < parentCount; i++) {
      Node<T> parent = parent(i);
      inputs.add(() -> parent.iterator(partition, task));
    }
    try {
      return zipper.apply(inputs, task);
    } catch (Exception e) {
      throw Iterators.rethrow(e);
    }
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public @Nullable Partitioner partitioner() {
    return partitioner;
  }
}
