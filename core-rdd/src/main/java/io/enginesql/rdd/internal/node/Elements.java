package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.HashPartitioner;
import io.enginesql.rdd.Partitioner;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.collect.CombineTable;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The recipes for operations on whole elements that need a shuffle or a job of their own. */
@SuppressWarnings("serial") // The lambdas are the engine's own.
public final class Elements {
  private Elements() {}

  public static int checkPartitionCount(int count) {
    if (count < 1) {
      throw new IllegalArgumentException(
          "The number of partitions must be positive, not " + count + ".");
    }
    return count;
  }

  /** Deals elements out in turn, each input partition starting at a place of its own. */
  public static <T> Node<T> repartition(Node<T> input, int count) {
    return Pairs.values(
        Pairs.partitionBy(new DealNode<>(input, count), new HashPartitioner(count)));
  }

  public static <T> Node<T> distinct(Node<T> input, int count) {
    if (input.partitioner() == null || input.partitionCount() != count) {
      return Pairs.keys(Pairs.reduce(Pairs.asKeys(input), (a, b) -> a, new HashPartitioner(count)));
    }
    // Equal pairs have equal keys, so they are in the same partition already.
    return StepNode.of(
        input,
        "distinct",
        true,
        (elements, partition, task) -> {
          Iterator<Tuple2<T, Boolean>> keyed =
              Iterators.map(elements, key -> new Tuple2<>(key, true));
          CombineTable.Combiner<Boolean, Boolean> first =
              new CombineTable.Combiner<>(a -> a, (a, b) -> a, (a, b) -> a);
          return Iterators.map(CombineTable.merge(keyed, first, task), Tuple2::_1);
        });
  }

  public static <T> Node<T> intersection(EngineContext context, Node<T> left, Node<T> right) {
    Node<Tuple2<T, Boolean>> first = Pairs.asKeys(left);
    Node<Tuple2<T, Boolean>> second = Pairs.asKeys(right);
    return Pairs.keys(
        Pairs.<T, Boolean>cogroup(
            List.of(first, second),
            Pairs.defaultPartitioner(context, List.of(first, second)),
            "intersection",
            group ->
                group._2()[0].isEmpty() || group._2()[1].isEmpty()
                    ? Collections.emptyIterator()
                    : Iterators.single(new Tuple2<>(group._1(), true))));
  }

  public static <T> Node<T> subtract(Node<T> left, Node<T> right, Partitioner target) {
    Partitioner ofElements = target.equals(left.partitioner()) ? new ByKeyOfPair(target) : target;
    return Pairs.keys(Pairs.subtractByKey(Pairs.asKeys(left), Pairs.asKeys(right), ofElements));
  }

  /** Places a whole pair where a partitioner of keys would place its key. */
  private static final class ByKeyOfPair extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final Partitioner ofKeys;

    ByKeyOfPair(Partitioner ofKeys) {
      this.ofKeys = ofKeys;
    }

    @Override
    public int numPartitions() {
      return ofKeys.numPartitions();
    }

    @Override
    public int getPartition(@Nullable Object element) {
      return ofKeys.getPartition(element instanceof Tuple2<?, ?> pair ? pair._1() : element);
    }
  }

  /** A node whose every partition holds one number: the size of the input's partition. */
  public static Node<Long> sizes(Node<?> input) {
    return new SizeNode(input);
  }

  private static final class SizeNode extends Node<Long> {
    private static final long serialVersionUID = 1L;

    SizeNode(Node<?> input) {
      super(List.of(Dependency.oneToOne(input)));
    }

    @Override
    protected int countPartitions() {
      return parent(0).partitionCount();
    }

    @Override
    protected Iterator<Long> compute(int partition, Task task) {
      long known = parent(0).knownCount(partition, task);
      return Iterators.single(
          known >= 0 ? known : Iterators.count(parent(0).iterator(partition, task)));
    }

    @Override
    public String label() {
      return "count";
    }
  }

  /** Numbers each partition's elements from its own start, in equal steps. */
  public static <T> Node<Tuple2<T, Long>> numbered(Node<T> input, long[] starts, int step) {
    return StepNode.of(
        input,
        "number",
        false,
        (elements, partition, task) -> {
          long[] previous = {starts[partition] - step};
          return Iterators.map(elements, element -> new Tuple2<>(element, previous[0] += step));
        });
  }
}
