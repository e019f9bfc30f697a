package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.HashPartitioner;
import io.enginesql.rdd.Partitioner;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.collect.ExternalSorter;
import io.enginesql.rdd.internal.collect.KeyOrder;
import io.enginesql.rdd.internal.collect.Records;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.RecordBlock;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pairs moved to the partitions that a partitioner names, and sorted there if an order is given.
 */
@SuppressWarnings("serial") // The lambdas are the engine's own.
public final class ShuffledNode<K, V> extends Node<Tuple2<K, V>> {
  private static final long serialVersionUID = 1L;

  private final Partitioner partitioner;
  private final @Nullable Closure<KeyOrder<K>> order;

  public ShuffledNode(
      Node<Tuple2<K, V>> parent, Partitioner partitioner, @Nullable KeyOrder<K> order) {
    super(List.of(shuffle(parent, partitioner)));
    this.partitioner = partitioner;
    this.order = order == null ? null : Closure.of(order);
  }

  private static <K, V> Shuffle<RecordBlock> shuffle(
      Node<Tuple2<K, V>> parent, Partitioner partitioner) {
    // The engine's hash partitioner cannot change, so small jobs need not pay for copies of it.
    Closure<Partitioner> users =
        partitioner.getClass() == HashPartitioner.class ? null : Closure.of(partitioner);
    Node<Shuffle.Routed<RecordBlock>> mapSide =
        StepNode.of(
            parent,
            "shuffle write",
            false,
            (pairs, partition, task) ->
                Records.route(pairs, users == null ? partitioner : users.copyFor(task), task));
    return new Shuffle<>(mapSide, partitioner.numPartitions(), RecordBlock.CODEC);
  }

  @SuppressWarnings("unchecked")
  private Iterator<RecordBlock> blocks(int partition, Task task) {
    return task.read((Shuffle<RecordBlock>) dependencies().get(0), partition);
  }

  @Override
  protected int countPartitions() {
    return partitioner.numPartitions();
  }

  @Override
  protected Iterator<Tuple2<K, V>> compute(int partition, Task task) {
    return order == null
        ? Records.pairs(blocks(partition, task), task)
        : ExternalSorter.sort(blocks(partition, task), order.copyFor(task), task);
  }

  @Override
  protected long countWithoutComputing(int partition, Task task) {
    long count = 0;
    for (Iterator<RecordBlock> blocks = blocks(partition, task); blocks.hasNext(); ) {
      count += blocks.next().count();
    }
    return count;
  }

  @Override
  public String label() {
    return order == null ? "shuffle read" : "shuffle read and sort";
  }

  @Override
  public Partitioner partitioner() {
    return partitioner;
  }
}
