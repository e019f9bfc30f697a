package io.enginesql.rdd;

import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.node.Pairs;
import java.util.ArrayList;
import java.util.List;

/** The operations of a {@link PairRDD} that bring all the values of a key together. */
@SuppressWarnings("serial") // The lambdas are the engine's own.
abstract class PairGroupings<K, V> extends JavaRDDLike<Tuple2<K, V>, PairRDD<K, V>> {
  private static final long serialVersionUID = 1L;

  PairGroupings(EngineContext context, Node<Tuple2<K, V>> node) {
    super(context, node);
  }

  final Partitioner defaultPartitioner(PairRDD<?, ?>... others) {
    List<Node<?>> inputs = new ArrayList<>(List.of(node()));
    for (PairRDD<?, ?> other : others) {
      inputs.add(nodeOf(other));
    }
    return Pairs.defaultPartitioner(context(), inputs);
  }

  private <R> PairRDD<K, R> grouped(
      List<Node<? extends Tuple2<K, ?>>> inputs,
      Partitioner partitioner,
      Function<List<?>[], R> shape) {
    return pairs(
        Pairs.cogroup(
            inputs,
            partitioner,
            "group",
            group -> Iterators.single(new Tuple2<>(group._1(), shape.call(group._2())))));
  }

  /** Every pair of a value of this RDD and one of the other that have equal keys. */
  public <W> PairRDD<K, Tuple2<V, W>> join(PairRDD<K, W> other) {
    return join(other, defaultPartitioner(other));
  }

  public <W> PairRDD<K, Tuple2<V, W>> join(PairRDD<K, W> other, int numPartitions) {
    return join(other, hashed(numPartitions));
  }

  public <W> PairRDD<K, Tuple2<V, W>> join(PairRDD<K, W> other, Partitioner partitioner) {
    return pairs(
        Pairs.join(node(), nodeOf(other), partitioner, values -> values, values -> values));
  }

  /** A join that also keeps the pairs of this RDD whose key the other lacks. */
  public <W> PairRDD<K, Tuple2<V, Optional<W>>> leftOuterJoin(PairRDD<K, W> other) {
    return leftOuterJoin(other, defaultPartitioner(other));
  }

  public <W> PairRDD<K, Tuple2<V, Optional<W>>> leftOuterJoin(
      PairRDD<K, W> other, int numPartitions) {
    return leftOuterJoin(other, hashed(numPartitions));
  }

  public <W> PairRDD<K, Tuple2<V, Optional<W>>> leftOuterJoin(
      PairRDD<K, W> other, Partitioner partitioner) {
    return pairs(Pairs.join(node(), nodeOf(other), partitioner, values -> values, Pairs::optional));
  }

  /** A join that also keeps the pairs of the other RDD whose key this one lacks. */
  public <W> PairRDD<K, Tuple2<Optional<V>, W>> rightOuterJoin(PairRDD<K, W> other) {
    return rightOuterJoin(other, defaultPartitioner(other));
  }

  public <W> PairRDD<K, Tuple2<Optional<V>, W>> rightOuterJoin(
      PairRDD<K, W> other, int numPartitions) {
    return rightOuterJoin(other, hashed(numPartitions));
  }

  public <W> PairRDD<K, Tuple2<Optional<V>, W>> rightOuterJoin(
      PairRDD<K, W> other, Partitioner partitioner) {
    return pairs(Pairs.join(node(), nodeOf(other), partitioner, Pairs::optional, values -> values));
  }

  /** A join that also keeps the pairs of either side whose key the other lacks. */
  public <W> PairRDD<K, Tuple2<Optional<V>, Optional<W>>> fullOuterJoin(PairRDD<K, W> other) {
    return fullOuterJoin(other, defaultPartitioner(other));
  }

  public <W> PairRDD<K, Tuple2<Optional<V>, Optional<W>>> fullOuterJoin(
      PairRDD<K, W> other, int numPartitions) {
    return fullOuterJoin(other, hashed(numPartitions));
  }

  public <W> PairRDD<K, Tuple2<Optional<V>, Optional<W>>> fullOuterJoin(
      PairRDD<K, W> other, Partitioner partitioner) {
    return pairs(Pairs.join(node(), nodeOf(other), partitioner, Pairs::optional, Pairs::optional));
  }

  /** Each key of either RDD, with its values in this one and its values in the other. */
  public <W> PairRDD<K, Tuple2<Iterable<V>, Iterable<W>>> cogroup(PairRDD<K, W> other) {
    return cogroup(other, defaultPartitioner(other));
  }

  public <W> PairRDD<K, Tuple2<Iterable<V>, Iterable<W>>> cogroup(
      PairRDD<K, W> other, int numPartitions) {
    return cogroup(other, hashed(numPartitions));
  }

  /** Each key with its values from every input. */
  public <W> PairRDD<K, Tuple2<Iterable<V>, Iterable<W>>> cogroup(
      PairRDD<K, W> other, Partitioner partitioner) {
    return grouped(
        List.of(node(), nodeOf(other)),
        partitioner,
        group -> new Tuple2<>(Pairs.side(group, 0), Pairs.side(group, 1)));
  }

  /** Another name for {@code cogroup}. */
  public <W> PairRDD<K, Tuple2<Iterable<V>, Iterable<W>>> groupWith(PairRDD<K, W> other) {
    return cogroup(other);
  }

  /** Each key of any of the three RDDs, with its values in each. */
  public <W1, W2> PairRDD<K, Tuple3<Iterable<V>, Iterable<W1>, Iterable<W2>>> cogroup(
      PairRDD<K, W1> other1, PairRDD<K, W2> other2) {
    return cogroup(other1, other2, defaultPartitioner(other1, other2));
  }

  public <W1, W2> PairRDD<K, Tuple3<Iterable<V>, Iterable<W1>, Iterable<W2>>> cogroup(
      PairRDD<K, W1> other1, PairRDD<K, W2> other2, int numPartitions) {
    return cogroup(other1, other2, hashed(numPartitions));
  }

  public <W1, W2> PairRDD<K, Tuple3<Iterable<V>, Iterable<W1>, Iterable<W2>>> cogroup(
      PairRDD<K, W1> other1, PairRDD<K, W2> other2, Partitioner partitioner) {
    return grouped(
        List.of(node(), nodeOf(other1), nodeOf(other2)),
        partitioner,
        group -> new Tuple3<>(Pairs.side(group, 0), Pairs.side(group, 1), Pairs.side(group, 2)));
  }

  /** Another name for {@code cogroup}. */
  public <W1, W2> PairRDD<K, Tuple3<Iterable<V>, Iterable<W1>, Iterable<W2>>> groupWith(
      PairRDD<K, W1> other1, PairRDD<K, W2> other2) {
    return cogroup(other1, other2);
  }

  /** Each key of any of the four RDDs, with its values in each. */
  public <W1, W2, W3>
      PairRDD<K, Tuple4<Iterable<V>, Iterable<W1>, Iterable<W2>, Iterable<W3>>> cogroup(
          PairRDD<K, W1> other1, PairRDD<K, W2> other2, PairRDD<K, W3> other3) {
    return cogroup(other1, other2, other3, defaultPartitioner(other1, other2, other3));
  }

  public <W1, W2, W3>
      PairRDD<K, Tuple4<Iterable<V>, Iterable<W1>, Iterable<W2>, Iterable<W3>>> cogroup(
          PairRDD<K, W1> other1, PairRDD<K, W2> other2, PairRDD<K, W3> other3, int numPartitions) {
    return cogroup(other1, other2, other3, hashed(numPartitions));
  }

  public <W1, W2, W3>
      PairRDD<K, Tuple4<Iterable<V>, Iterable<W1>, Iterable<W2>, Iterable<W3>>> cogroup(
          PairRDD<K, W1> other1,
          PairRDD<K, W2> other2,
          PairRDD<K, W3> other3,
          Partitioner partitioner) {
    return grouped(
        List.of(node(), nodeOf(other1), nodeOf(other2), nodeOf(other3)),
        partitioner,
        group ->
            new Tuple4<>(
                Pairs.side(group, 0),
                Pairs.side(group, 1),
                Pairs.side(group, 2),
                Pairs.side(group, 3)));
  }

  /** Another name for {@code cogroup}. */
  public <W1, W2, W3>
      PairRDD<K, Tuple4<Iterable<V>, Iterable<W1>, Iterable<W2>, Iterable<W3>>> groupWith(
          PairRDD<K, W1> other1, PairRDD<K, W2> other2, PairRDD<K, W3> other3) {
    return cogroup(other1, other2, other3);
  }

  /**
   * Each key with all its values, which must fit in memory. To aggregate, prefer {@code
   * reduceByKey}.
   */
  public PairRDD<K, Iterable<V>> groupByKey() {
    return groupByKey(defaultPartitioner());
  }

  public PairRDD<K, Iterable<V>> groupByKey(int numPartitions) {
    return groupByKey(hashed(numPartitions));
  }

  /** Each key with all its values, which must fit in memory together. */
  public PairRDD<K, Iterable<V>> groupByKey(Partitioner partitioner) {
    return grouped(List.of(node()), partitioner, group -> Pairs.side(group, 0));
  }

  /** The pairs whose key the other RDD lacks. */
  public <W> PairRDD<K, V> subtractByKey(PairRDD<K, W> other) {
    return subtractByKey(other, ownPartitioner());
  }

  public <W> PairRDD<K, V> subtractByKey(PairRDD<K, W> other, int numPartitions) {
    return subtractByKey(other, hashed(numPartitions));
  }

  /** The pairs whose keys are not in the other RDD. */
  public <W> PairRDD<K, V> subtractByKey(PairRDD<K, W> other, Partitioner partitioner) {
    return pairs(Pairs.subtractByKey(node(), nodeOf(other), partitioner));
  }
}
