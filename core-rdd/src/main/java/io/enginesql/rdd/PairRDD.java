package io.enginesql.rdd;

import io.enginesql.rdd.function.FlatMapFunction;
import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.function.Function2;
import io.enginesql.rdd.function.PairFlatMapFunction;
import io.enginesql.rdd.function.PairFunction;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.backend.HadoopFormats;
import io.enginesql.rdd.internal.collect.CombineTable;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.KeyOrder;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.node.DistinctCounter;
import io.enginesql.rdd.internal.node.Pairs;
import io.enginesql.rdd.internal.node.Sampling;
import io.enginesql.rdd.internal.node.ShuffledNode;
import io.enginesql.rdd.internal.node.StepNode;
import io.enginesql.rdd.internal.serial.Prototype;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** An RDD of keys and values. Keys need {@code equals} and {@code hashCode}. */
@SuppressWarnings("serial") // The lambdas are the engine's own.
public class PairRDD<K, V> extends PairGroupings<K, V> {
  private static final long serialVersionUID = 1L;

  PairRDD(EngineContext context, Node<Tuple2<K, V>> node) {
    super(context, node);
  }

  @Override
  final PairRDD<K, V> wrap(Node<Tuple2<K, V>> node) {
    return pairs(node);
  }

  /** The same data, with the methods for pairs. */
  public static <K, V> PairRDD<K, V> fromJavaRDD(RDD<Tuple2<K, V>> rdd) {
    return new PairRDD<>(rdd.context(), Internals.node(rdd));
  }

  /** The same data as a plain RDD. */
  public static <K, V> RDD<Tuple2<K, V>> toRDD(PairRDD<K, V> rdd) {
    return rdd.rdd();
  }

  /** The key of every pair, with duplicates. */
  public RDD<K> keys() {
    return plain(Pairs.keys(node()));
  }

  public RDD<V> values() {
    return plain(Pairs.values(node()));
  }

  /** Keeps the partitioner, which {@code mapToPair} cannot. */
  public <U> PairRDD<K, U> mapValues(Function<V, U> function) {
    PairFunction<Tuple2<K, V>, K, U> onPair =
        pair -> new Tuple2<>(pair._1(), function.call(pair._2()));
    return pairs(StepNode.map(node(), "mapValues", true, onPair));
  }

  /** Pairs each key with all that the function gives for its value. Keeps the partitioner. */
  public <U> PairRDD<K, U> flatMapValues(FlatMapFunction<V, U> function) {
    PairFlatMapFunction<Tuple2<K, V>, K, U> onPair =
        pair -> Iterators.map(function.call(pair._2()), value -> new Tuple2<>(pair._1(), value));
    return pairs(StepNode.flatMap(node(), "flatMapValues", true, onPair));
  }

  /** Moves each pair to the partition of its key, unless the RDD has this partitioner. */
  public PairRDD<K, V> partitionBy(Partitioner partitioner) {
    return pairs(Pairs.partitionBy(node(), partitioner));
  }

  /** Folds each key's values into one combiner in every partition, then merges those. */
  public <C> PairRDD<K, C> combineByKey(
      Function<V, C> create, Function2<C, V, C> add, Function2<C, C, C> merge) {
    return combineByKey(create, add, merge, defaultPartitioner());
  }

  public <C> PairRDD<K, C> combineByKey(
      Function<V, C> create, Function2<C, V, C> add, Function2<C, C, C> merge, int numPartitions) {
    return combineByKey(create, add, merge, hashed(numPartitions));
  }

  /** Folds each key's values into one combiner in every partition, then merges those. */
  public <C> PairRDD<K, C> combineByKey(
      Function<V, C> create,
      Function2<C, V, C> add,
      Function2<C, C, C> merge,
      Partitioner partitioner) {
    return combineByKey(create, add, merge, partitioner, true, null);
  }

  /** Estimates each key's number of distinct values, with this relative standard deviation. */
  public PairRDD<K, Long> countApproxDistinctByKey(double relativeSD) {
    return countApproxDistinctByKey(relativeSD, defaultPartitioner());
  }

  public PairRDD<K, Long> countApproxDistinctByKey(double relativeSD, int numPartitions) {
    return countApproxDistinctByKey(relativeSD, hashed(numPartitions));
  }

  public PairRDD<K, Long> countApproxDistinctByKey(double relativeSD, Partitioner partitioner) {
    return aggregateByKey(
            new DistinctCounter(relativeSD),
            partitioner,
            DistinctCounter::add,
            DistinctCounter::merge)
        .mapValues(DistinctCounter::estimate);
  }

  /** The serializer is always the context's, so the last argument must be null. */
  public <C> PairRDD<K, C> combineByKey(
      Function<V, C> create,
      Function2<C, V, C> add,
      Function2<C, C, C> merge,
      Partitioner partitioner,
      boolean mapSideCombine,
      @Nullable Void serializer) {
    return pairs(
        Pairs.combine(
            node(), new CombineTable.Combiner<>(create, add, merge), partitioner, mapSideCombine));
  }

  /** Merges each key's values, with a function that is associative and commutative. */
  public PairRDD<K, V> reduceByKey(Function2<V, V, V> function) {
    return reduceByKey(defaultPartitioner(), function);
  }

  public PairRDD<K, V> reduceByKey(Function2<V, V, V> function, int numPartitions) {
    return reduceByKey(hashed(numPartitions), function);
  }

  public PairRDD<K, V> reduceByKey(Partitioner partitioner, Function2<V, V, V> function) {
    return pairs(Pairs.reduce(node(), function, partitioner));
  }

  /** Reduces by key, and collects the result. */
  public Map<K, V> reduceByKeyLocally(Function2<V, V, V> function) {
    return reduceByKey(function).collectAsMap();
  }

  /** Adds each key's values to a copy of the zero in every partition, then merges those. */
  public <U> PairRDD<K, U> aggregateByKey(
      U zeroValue, Function2<U, V, U> add, Function2<U, U, U> merge) {
    return aggregateByKey(zeroValue, defaultPartitioner(), add, merge);
  }

  public <U> PairRDD<K, U> aggregateByKey(
      U zeroValue, int numPartitions, Function2<U, V, U> add, Function2<U, U, U> merge) {
    return aggregateByKey(zeroValue, hashed(numPartitions), add, merge);
  }

  /** Each key starts from its own copy of the zero, in every partition. */
  public <U> PairRDD<K, U> aggregateByKey(
      U zeroValue, Partitioner partitioner, Function2<U, V, U> add, Function2<U, U, U> merge) {
    Prototype<U> zero = new Prototype<>(zeroValue, serializer());
    return combineByKey(value -> add.call(zero.copy(), value), add, merge, partitioner);
  }

  /** Aggregates by key, with one function both to add and to merge. */
  public PairRDD<K, V> foldByKey(V zeroValue, Function2<V, V, V> function) {
    return aggregateByKey(zeroValue, function, function);
  }

  public PairRDD<K, V> foldByKey(V zeroValue, int numPartitions, Function2<V, V, V> function) {
    return aggregateByKey(zeroValue, numPartitions, function, function);
  }

  public PairRDD<K, V> foldByKey(
      V zeroValue, Partitioner partitioner, Function2<V, V, V> function) {
    return aggregateByKey(zeroValue, partitioner, function, function);
  }

  /**
   * Sorts by keys that are {@link Comparable}, the least first. Runs a job at once, to sample them.
   */
  public PairRDD<K, V> sortByKey() {
    return sortByKey(true);
  }

  public PairRDD<K, V> sortByKey(boolean ascending) {
    return sortByKey(KeyOrder.natural(), ascending);
  }

  public PairRDD<K, V> sortByKey(boolean ascending, int numPartitions) {
    return sortByKey(KeyOrder.natural(), ascending, numPartitions);
  }

  public PairRDD<K, V> sortByKey(Comparator<K> comparator) {
    return sortByKey(comparator, true);
  }

  public PairRDD<K, V> sortByKey(Comparator<K> comparator, boolean ascending) {
    return sortByKey(comparator, ascending, getNumPartitions());
  }

  /** A stable sort. Runs a job at once, to sample the keys for the partitions' ranges. */
  public PairRDD<K, V> sortByKey(Comparator<K> comparator, boolean ascending, int numPartitions) {
    Partitioner ranges = new RangePartitioner<>(numPartitions, this, ascending, comparator);
    return pairs(new ShuffledNode<>(node(), ranges, new KeyOrder<>(comparator, ascending)));
  }

  /** Partitions by key and sorts each partition by key, in one shuffle. */
  public PairRDD<K, V> repartitionAndSortWithinPartitions(Partitioner partitioner) {
    return repartitionAndSortWithinPartitions(partitioner, KeyOrder.natural());
  }

  public PairRDD<K, V> repartitionAndSortWithinPartitions(
      Partitioner partitioner, Comparator<K> comparator) {
    return pairs(new ShuffledNode<>(node(), partitioner, new KeyOrder<>(comparator, true)));
  }

  /** The pairs whose {@link Comparable} keys lie between the bounds, both included. */
  public PairRDD<K, V> filterByRange(K lower, K upper) {
    return filterByRange(KeyOrder.natural(), lower, upper);
  }

  /** The pairs whose keys lie between the bounds, both included. */
  public PairRDD<K, V> filterByRange(Comparator<K> comparator, K lower, K upper) {
    return filter(
        pair ->
            comparator.compare(pair._1(), lower) >= 0 && comparator.compare(pair._1(), upper) <= 0);
  }

  /** Samples the pairs of each key at that key's fraction, so the sizes are not exact. */
  public PairRDD<K, V> sampleByKey(boolean withReplacement, Map<K, Double> fractions) {
    return sampleByKey(withReplacement, fractions, new Random().nextLong());
  }

  public PairRDD<K, V> sampleByKey(boolean withReplacement, Map<K, Double> fractions, long seed) {
    return pairs(Sampling.byKey(node(), withReplacement, fractions, seed));
  }

  /** Collects the number of pairs of each key. */
  public Map<K, Long> countByKey() {
    return countEach(Pairs.keys(node()));
  }

  /** Of a key with several values, the last one is kept. */
  public Map<K, V> collectAsMap() {
    return toMap(node());
  }

  /** The values of a key. With a partitioner, only the key's partition is computed. */
  public List<V> lookup(K key) {
    Prototype<K> wanted = new Prototype<>(key, serializer());
    RDD<V> matches =
        this.<V>mapPartitions(
            pairs -> {
              K own = wanted.copy();
              return Iterators.map(
                  Iterators.filter(pairs, pair -> Objects.equals(pair._1(), own)), Tuple2::_2);
            });
    Partitioner partitioner = node().partitioner();
    return partitioner == null || partitioner.numPartitions() == 0
        ? matches.collect()
        : matches.collectPartitions(new int[] {partitioner.getPartition(key)})[0];
  }

  /** Writes a new folder with one of Hadoop's output formats, whole or not at all. */
  public void saveAsNewAPIHadoopFile(
      String path, Class<?> keyClass, Class<?> valueClass, Class<?> format) {
    saveAsNewAPIHadoopFile(path, keyClass, valueClass, format, List.of());
  }

  /** The same, with Hadoop's {@code Configuration}. */
  public void saveAsNewAPIHadoopFile(
      String path,
      Class<?> keyClass,
      Class<?> valueClass,
      Class<?> format,
      Iterable<Map.Entry<String, String>> conf) {
    HadoopFormats.find()
        .saveFolder(
            Internals.backend(context()),
            Internals.node(this),
            path,
            keyClass,
            valueClass,
            format,
            conf);
  }

  /** Writes with the output format that Hadoop's {@code Configuration} names. */
  public void saveAsNewAPIHadoopDataset(Iterable<Map.Entry<String, String>> conf) {
    HadoopFormats.find().save(Internals.backend(context()), Internals.node(this), conf);
  }
}
