package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.Partitioner;
import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Mapping;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns each partition of one parent into another. */
public final class StepNode<T, R> extends Node<R> {
  private static final long serialVersionUID = 1L;

  private final String label;
  private final Step<T, R> step;
  private final @Nullable Partitioner partitioner;
  private final boolean keepsCount;

  /** The work. It holds users' functions as closures, so that each task copies them. */
  @FunctionalInterface
  public interface Step<T, R> extends Serializable {
    Iterator<R> apply(Iterator<T> input, int partition, Task task) throws Exception;
  }

  private StepNode(
      Node<T> parent, String label, Step<T, R> step, boolean keepsKeys, boolean keepsCount) {
    super(List.of(Dependency.oneToOne(parent)));
    this.label = label;
    this.step = step;
    this.partitioner = keepsKeys ? parent.partitioner() : null;
    this.keepsCount = keepsCount;
  }

  /** {@code keepsKeys} promises that no key changes, so the parent's partitioner still holds. */
  public static <T, R> Node<R> of(
      Node<T> parent, String label, boolean keepsKeys, Step<T, R> step) {
    return new StepNode<>(parent, label, step, keepsKeys, false);
  }

  /** Maps elements with a function of the engine's own, which has no side effects and no state. */
  public static <T, R> Node<R> project(
      Node<T> parent, String label, boolean keepsKeys, Function<T, R> function) {
    Step<T, R> step = (input, partition, task) -> Iterators.map(input, function);
    return new StepNode<>(parent, label, step, keepsKeys, true);
  }

  /** Maps elements with a user's function. */
  public static <T, R> Node<R> map(
      Node<T> parent, String label, boolean keepsKeys, Mapping<T, R> function) {
    Closure<Mapping<T, R>> own = Closure.of(function);
    return of(
        parent, label, keepsKeys, (input, index, task) -> Iterators.map(input, own.copyFor(task)));
  }

  /** Expands elements with a user's function. */
  public static <T, R> Node<R> flatMap(
      Node<T> parent, String label, boolean keepsKeys, Mapping<T, Iterator<R>> function) {
    Closure<Mapping<T, Iterator<R>>> own = Closure.of(function);
    return of(
        parent,
        label,
        keepsKeys,
        (input, index, task) -> Iterators.flatMap(input, own.copyFor(task)));
  }

  @Override
  protected int countPartitions() {
    return parent(0).partitionCount();
  }

  @Override
  protected Iterator<R> compute(int partition, Task task) {
    try {
      return step.apply(this.<T>parent(0).iterator(partition, task), partition, task);
    } catch (Exception e) {
      throw Iterators.rethrow(e);
    }
  }

  @Override
  protected long countWithoutComputing(int partition, Task task) {
    return keepsCount ? parent(0).knownCount(partition, task) : -1;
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
