package io.enginesql.rdd;

import io.enginesql.rdd.function.DoubleFlatMapFunction;
import io.enginesql.rdd.function.DoubleFunction;
import io.enginesql.rdd.function.FlatMapFunction;
import io.enginesql.rdd.function.FlatMapFunction2;
import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.function.Function2;
import io.enginesql.rdd.function.PairFlatMapFunction;
import io.enginesql.rdd.function.PairFunction;
import io.enginesql.rdd.internal.api.RddActions;
import io.enginesql.rdd.internal.collect.Iterators;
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
import io.enginesql.rdd.internal.serial.Closure;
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

  public This wrapRDD(RDD<T> rdd) {
    return wrap(nodeOf(rdd));
  }

  public This setName(String name) {
    rename(name);
    return self();
  }

  public This cache() {
    return persist(StorageLevel.MEMORY_ONLY());
  }

  /** Keeps each partition once it has been computed. */
  public This persist(StorageLevel level) {
    store(level);
    return self();
  }

  public This unpersist() {
    return unpersist(true);
  }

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

  public <U> RDD<U> flatMap(FlatMapFunction<T, U> function) {
    return plain(StepNode.flatMap(node(), "flatMap", false, function));
  }

  public <K, V> PairRDD<K, V> flatMapToPair(PairFlatMapFunction<T, K, V> function) {
    return pairs(StepNode.flatMap(node(), "flatMap", false, function));
  }

  public DoubleRDD flatMapToDouble(DoubleFlatMapFunction<T> function) {
    return doubles(this.<Double>flatMap(function::call).node());
  }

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

  public <U> RDD<U> mapPartitions(FlatMapFunction<Iterator<T>, U> function) {
    return mapPartitions(function, false);
  }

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

  public <U> PairRDD<U, T> keyBy(Function<T, U> function) {
    return mapToPair(element -> new Tuple2<>(function.call(element), element));
  }

  public <U> PairRDD<U, Iterable<T>> groupBy(Function<T, U> function) {
    return keyBy(function).groupByKey(Pairs.defaultPartitioner(context(), List.of(node())));
  }

  public <U> PairRDD<U, Iterable<T>> groupBy(Function<T, U> function, int numPartitions) {
    return keyBy(function).groupByKey(numPartitions);
  }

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

  public This coalesce(int numPartitions, boolean shuffle) {
    return shuffle ? repartition(numPartitions) : coalesce(numPartitions);
  }

  public This repartition(int numPartitions) {
    return wrap(Elements.repartition(node(), Elements.checkPartitionCount(numPartitions)));
  }

  public This sample(boolean withReplacement, double fraction) {
    return sample(withReplacement, fraction, new Random().nextLong());
  }

  public This sample(boolean withReplacement, double fraction, long seed) {
    return wrap(Sampling.sample(node(), withReplacement, fraction, seed));
  }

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

  public <U> PairRDD<T, U> cartesian(JavaRDDLike<U, ?> other) {
    return pairs(new CartesianNode<>(node(), nodeOf(other)));
  }

  /** Pairs elements by position. Both RDDs must have partitions of the same sizes. */
  public <U> PairRDD<T, U> zip(JavaRDDLike<U, ?> other) {
    return pairs(this.<U, Tuple2<T, U>>zipPartitions(other, ZipNode::pairUp).node());
  }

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

  public RDD<String> pipe(List<String> command) {
    return pipe(command, Map.of());
  }

  public RDD<String> pipe(List<String> command, Map<String, String> env) {
    return pipe(command, env, false, 0);
  }

  public RDD<String> pipe(
      List<String> command, Map<String, String> env, boolean separateWorkingDir, int bufferSize) {
    return pipe(command, env, separateWorkingDir, bufferSize, "UTF-8");
  }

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
