package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Records;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.rdd.internal.serial.RecordBlock;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every pair of elements of two parents, with a partition for every pair of partitions. */
public final class CartesianNode<A, B> extends Node<Tuple2<A, B>> {
  private static final long serialVersionUID = 1L;

  private record Axis(Node<?> right, boolean isLeft) implements Dependency.PartitionMapping {
    @Override
    public int[] parentsOf(int partition) {
      int width = right.partitionCount();
      return new int[] {isLeft ? partition / width : partition % width};
    }
  }

  public CartesianNode(Node<A> left, Node<B> right) {
    super(
        List.of(
            new Dependency.Narrow(left, new Axis(right, true)),
            new Dependency.Narrow(right, new Axis(right, false))));
  }

  @Override
  protected int countPartitions() {
    return Math.multiplyExact(parent(0).partitionCount(), parent(1).partitionCount());
  }

  @Override
  protected Iterator<Tuple2<A, B>> compute(int partition, Task task) {
    int width = parent(1).partitionCount();
    Replay<B> right = new Replay<>(() -> this.<B>parent(1).iterator(partition % width, task), task);
    return Iterators.flatMap(
        this.<A>parent(0).iterator(partition / width, task),
        first -> Iterators.map(right.iterator(), second -> new Tuple2<>(first, second)));
  }

  @Override
  public String label() {
    return "cartesian";
  }

  /** A partition that is read many times: kept encoded if it fits, and otherwise recomputed. */
  private static final class Replay<T> {
    private final Supplier<Iterator<T>> source;
    private final Task task;
    private final List<RecordBlock> blocks = new ArrayList<>();
    private @Nullable Boolean fits;

    Replay(Supplier<Iterator<T>> source, Task task) {
      this.source = source;
      this.task = task;
    }

    Iterator<T> iterator() {
      if (fits == null) {
        fits = load();
      }
      return fits ? Records.elements(blocks.iterator(), task) : source.get();
    }

    private boolean load() {
      Reservation memory = task.reserve();
      Iterator<RecordBlock> encoded = Records.encode(source.get(), task);
      while (encoded.hasNext()) {
        RecordBlock block = encoded.next();
        if (!memory.tryGrow(RecordBlock.CODEC.sizeInBytes(block))) {
          blocks.clear();
          memory.close();
          return false;
        }
        blocks.add(block);
      }
      return true;
    }
  }
}
