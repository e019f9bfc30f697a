package io.enginesql.rdd;

import io.enginesql.rdd.function.DoubleFlatMapFunction;
import io.enginesql.rdd.function.DoubleFunction;
import io.enginesql.rdd.function.FlatMapFunction;
import io.enginesql.rdd.function.FlatMapFunction2;
import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.function.Function2;
import io.enginesql.rdd.function.PairFlatMapFunction;
import io.enginesql.rdd.function.PairFunction;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.node.CartesianNode;
import io.enginesql.rdd.internal.node.CoalesceNode;
import io.enginesql.rdd.internal.node.Elements;
import io.enginesql.rdd.internal.node.Pairs;
import io.enginesql.rdd.internal.node.Pipe;
import io.enginesql.rdd.internal.node.Sampling;
import io.enginesql.rdd.internal.node.StepNode;
import io.enginesql.rdd.internal.node.UnionNode;
import io.enginesql.rdd.internal.node.ZipNode;
import io.enginesql.rdd.storage.StorageLevel;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;

/** The transformations that every RDD has. {@code This} is the kind that keeps the element type. */
@SuppressWarnings("serial") // The lambdas are the engine's own.
public abstract class JavaRDDLike<T, This extends JavaRDDLike<T, This>> extends RddActions<T> {
  private static final long serialVersionUID = 1L;

  JavaRDDLike(EngineContext context, Node<T> node) {
    super(context, node);
  }

  abstract This wrap(Node<T> node);

  @SuppressWarnings("unchecked")
  private This self() {
    return (This) this;
  }

  final <U> RDD<U> plain(Node<U> node) {
    return new RDD<>(context(), node);
  }

  final <K, V> PairRDD<K, V> pairs(Node<Tuple2<K, V>> node) {
    return new PairRDD<>(context(), node);
  }

  private DoubleRDD doubles(Node<Double> node) {
    return new DoubleRDD(context(), node);
  }

  /** The same data as a plain RDD. */
  public RDD<T> rdd() {
    return plain(node());
  }

  /** The data of another RDD, as this kind of RDD. */
  public This wrapRDD(RDD<T> rdd) {
    return wrap(nodeOf(rdd));
  }

  /** Names this RDD in its lineage and in the web pages. */
  public This setName(String name) {
    rename(name);
    return self();
  }

  /** Persists as objects in memory. A partition that does not fit is computed again. */
  public This cache() {
    return persist(StorageLevel.MEMORY_ONLY());
  }

  /** Keeps each partition once it has been computed. */
  public This persist(StorageLevel level) {
    store(level);
    return self();
  }

  /** Frees the kept partitions, and keeps no more. */
  public This unpersist() {
    return unpersist(true);
  }

  /** The same as {@link #unpersist()}: the flag has no effect. */
  public This unpersist(boolean blocking) {
    discard();
    return self();
  }

  /** Cuts the lineage after the next job, keeping the data in the cache instead of in files. */
  public This localCheckpoint() {
    checkpointLocally();
    return self();
  }

  public <R> RDD<R> map(Function<T, R> function) {
    return plain(StepNode.map(node(), "map", false, function));
  }

  public <K, V> PairRDD<K, V> mapToPair(PairFunction<T, K, V> function) {
    return pairs(StepNode.map(node(), "map", false, function));
  }

  public DoubleRDD mapToDouble(DoubleFunction<T> function) {
    return doubles(map(function::call).node());
  }

  /** Replaces each element with all that the function gives for it. */
  public <U> RDD<U> flatMap(FlatMapFunction<T, U> function) {
    return plain(StepNode.flatMap(node(), "flatMap", false, function));
  }

  public <K, V> PairRDD<K, V> flatMapToPair(PairFlatMapFunction<T, K, V> function) {
    return pairs(StepNode.flatMap(node(), "flatMap", false, function));
  }

  public DoubleRDD flatMapToDouble(DoubleFlatMapFunction<T> function) {
    return doubles(this.<Double>flatMap(function::call).node());
  }

  /**
   * Calls the function once for each partition, with its number. Set the flag only if the function
   * leaves keys as they are: the result then keeps the partitioner.
   */
  public <R> RDD<R> mapPartitionsWithIndex(
      Function2<Integer, Iterator<T>, Iterator<R>> function, boolean preservesPartitioning) {
    Closure<Function2<Integer, Iterator<T>, Iterator<R>>> own = Closure.of(function);
    return plain(
        StepNode.of(
            node(),
            "mapPartitions",
            preservesPartitioning,
            (elements, partition, task) -> own.copyFor(task).call(partition, elements)));
  }

  /** Calls the function once for each partition, with all its elements. */
  public <U> RDD<U> mapPartitions(FlatMapFunction<Iterator<T>, U> function) {
    return mapPartitions(function, false);
  }

  /** Set the flag only if the function leaves keys as they are, to keep the partitioner. */
  public <U> RDD<U> mapPartitions(
      FlatMapFunction<Iterator<T>, U> function, boolean preservesPartitioning) {
    return mapPartitionsWithIndex(
        (index, elements) -> function.call(elements), preservesPartitioning);
  }

  public <K, V> PairRDD<K, V> mapPartitionsToPair(PairFlatMapFunction<Iterator<T>, K, V> function) {
    return mapPartitionsToPair(function, false);
  }

  public <K, V> PairRDD<K, V> mapPartitionsToPair(
      PairFlatMapFunction<Iterator<T>, K, V> function, boolean preservesPartitioning) {
    return pairs(this.<Tuple2<K, V>>mapPartitions(function::call, preservesPartitioning).node());
  }

  public DoubleRDD mapPartitionsToDouble(DoubleFlatMapFunction<Iterator<T>> function) {
    return mapPartitionsToDouble(function, false);
  }

  public DoubleRDD mapPartitionsToDouble(
      DoubleFlatMapFunction<Iterator<T>> function, boolean preservesPartitioning) {
    return doubles(this.<Double>mapPartitions(function::call, preservesPartitioning).node());
  }

  /** The elements for which the predicate is true. Keeps the partitioner. */
  public This filter(Function<T, Boolean> predicate) {
    Closure<Function<T, Boolean>> own = Closure.of(predicate);
    return wrap(
        StepNode.of(
            node(),
            "filter",
            true,
            (elements, partition, task) -> Iterators.filter(elements, own.copyFor(task))));
  }

  /** Each partition as one list. */
  public RDD<List<T>> glom() {
    return plain(
        StepNode.of(
            node(),
            "glom",
            false,
            (elements, partition, task) -> Iterators.single(Iterators.toList(elements))));
  }

  /** Pairs each element, as the value, with the key that the function gives. */
  public <U> PairRDD<U, T> keyBy(Function<T, U> function) {
    return mapToPair(element -> new Tuple2<>(function.call(element), element));
  }

  /** Gathers the elements for which the function gives equal keys. A group must fit in memory. */
  public <U> PairRDD<U, Iterable<T>> groupBy(Function<T, U> function) {
    return keyBy(function).groupByKey(Pairs.defaultPartitioner(context(), List.of(node())));
  }

  public <U> PairRDD<U, Iterable<T>> groupBy(Function<T, U> function, int numPartitions) {
    return keyBy(function).groupByKey(numPartitions);
  }

  /** One of each set of equal elements, in as many partitions as now. */
  public This distinct() {
    return wrap(Elements.distinct(node(), getNumPartitions()));
  }

  public This distinct(int numPartitions) {
    return wrap(Elements.distinct(node(), Elements.checkPartitionCount(numPartitions)));
  }

  /** Joins neighbouring partitions. It cannot make more of them. */
  public This coalesce(int numPartitions) {
    return wrap(new CoalesceNode<>(node(), Elements.checkPartitionCount(numPartitions)));
  }

  /** With {@code shuffle} this is {@link #repartition}, and can make more partitions. */
  public This coalesce(int numPartitions, boolean shuffle) {
    return shuffle ? repartition(numPartitions) : coalesce(numPartitions);
  }

  /** Shuffles the elements into so many partitions of about equal size. */
  public This repartition(int numPartitions) {
    return wrap(Elements.repartition(node(), Elements.checkPartitionCount(numPartitions)));
  }

  /** Like {@link #sample(boolean, double, long)}, with a random seed. */
  public This sample(boolean withReplacement, double fraction) {
    return sample(withReplacement, fraction, new Random().nextLong());
  }

  /** Takes each element {@code fraction} times on average, so the size is not exact. */
  public This sample(boolean withReplacement, double fraction, long seed) {
    return wrap(Sampling.sample(node(), withReplacement, fraction, seed));
  }

  /** The elements of both, with their duplicates. */
  public This union(This other) {
    return wrap(UnionNode.of(List.of(node(), nodeOf(other))));
  }

  /** The distinct elements that are in both. */
  public This intersection(This other) {
    return wrap(Elements.intersection(context(), node(), nodeOf(other)));
  }

  /** The elements, with their duplicates, that are not in the other. */
  public This subtract(This other) {
    return subtract(other, ownPartitioner());
  }

  public This subtract(This other, int numPartitions) {
    return subtract(other, hashed(numPartitions));
  }

  public This subtract(This other, Partitioner partitioner) {
    return wrap(Elements.subtract(node(), nodeOf(other), partitioner));
  }

  final Partitioner ownPartitioner() {
    return partitioner().orElse(hashed(Math.max(1, getNumPartitions())));
  }

  static Partitioner hashed(int numPartitions) {
    return new HashPartitioner(Elements.checkPartitionCount(numPartitions));
  }

  /** Every pair of an element of this RDD and one of the other. */
  public <U> PairRDD<T, U> cartesian(JavaRDDLike<U, ?> other) {
    return pairs(new CartesianNode<>(node(), nodeOf(other)));
  }

  /** Pairs elements by position. Both RDDs must have partitions of the same sizes. */
  public <U> PairRDD<T, U> zip(JavaRDDLike<U, ?> other) {
    return pairs(this.<U, Tuple2<T, U>>zipPartitions(other, ZipNode::pairUp).node());
  }

  /** Calls the function on the partitions of equal number. Both RDDs must have equally many. */
  @SuppressWarnings("unchecked")
  public <U, V> RDD<V> zipPartitions(
      JavaRDDLike<U, ?> other, FlatMapFunction2<Iterator<T>, Iterator<U>, V> function) {
    Closure<FlatMapFunction2<Iterator<T>, Iterator<U>, V>> own = Closure.of(function);
    return plain(
        new ZipNode<Object, V>(
            List.of(node(), nodeOf(other)),
            "zip",
            null,
            (inputs, task) ->
                own.copyFor(task)
                    .call((Iterator<T>) inputs.get(0).get(), (Iterator<U>) inputs.get(1).get())));
  }

  /** Numbers the elements from 0. With several partitions, this runs a job to count them. */
  public PairRDD<T, Long> zipWithIndex() {
    long[] starts = new long[getNumPartitions()];
    List<Long> sizes = starts.length > 1 ? partitionSizes(starts.length - 1) : List.of();
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + sizes.get(i - 1);
    }
    return pairs(Elements.numbered(node(), starts, 1));
  }

  /** Gives partition k of n the numbers k, k + n, k + 2n and so on, without running a job. */
  public PairRDD<T, Long> zipWithUniqueId() {
    int count = getNumPartitions();
    return pairs(Elements.numbered(node(), LongStream.range(0, count).toArray(), count));
  }

  /** Sends each partition through a program. The command is cut at white space, with no shell. */
  public RDD<String> pipe(String command) {
    return pipe(List.of(command.trim().split("\\s+")));
  }

  /** Sends each partition through a program, a line for each element, and gives its lines. */
  public RDD<String> pipe(List<String> command) {
    return pipe(command, Map.of());
  }

  /** Runs the program with these further environment variables. */
  public RDD<String> pipe(List<String> command, Map<String, String> env) {
    return pipe(command, env, false, 0);
  }

  public RDD<String> pipe(
      List<String> command, Map<String, String> env, boolean separateWorkingDir, int bufferSize) {
    return pipe(command, env, separateWorkingDir, bufferSize, "UTF-8");
  }

  /** Exchanges lines with the program in this charset. {@code bufferSize} has no effect. */
  public RDD<String> pipe(
      List<String> command,
      Map<String, String> env,
      boolean separateWorkingDir,
      int bufferSize,
      String encoding) {
    return plain(
        StepNode.of(node(), "pipe", false, new Pipe<>(command, env, separateWorkingDir, encoding)));
  }
}
