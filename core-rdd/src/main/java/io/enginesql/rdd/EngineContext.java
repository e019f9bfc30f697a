package io.enginesql.rdd;

import io.enginesql.rdd.input.PortableDataStream;
import io.enginesql.rdd.internal.api.Accumulators;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.HadoopFormats;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.io.FileNode;
import io.enginesql.rdd.internal.node.CollectionNode;
import io.enginesql.rdd.internal.node.Elements;
import io.enginesql.rdd.internal.node.RangeNode;
import io.enginesql.rdd.internal.node.UnionNode;
import io.enginesql.rdd.util.AccumulatorV2;
import io.enginesql.rdd.util.CollectionAccumulator;
import io.enginesql.rdd.util.DoubleAccumulator;
import io.enginesql.rdd.util.LongAccumulator;
import java.net.URI;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The entry point of the RDD API: both Spark's SparkContext and its JavaSparkContext. It is cheap
 * to create and thread-safe, and several can run in one JVM.
 */
public class EngineContext extends ContextBase {
  /** The running contexts, the latest first, for the static methods that need one. */
  private static final Deque<EngineContext> RUNNING = new ArrayDeque<>();

  /** Starts a context with a copy of the settings. */
  public EngineContext(EngineConf conf) {
    super(conf);
    synchronized (RUNNING) {
      RUNNING.removeIf(EngineContext::isStopped);
      RUNNING.push(this);
    }
  }

  /** Starts a context with the settings in the system properties, by default on all cores. */
  public EngineContext() {
    this(new EngineConf());
  }

  /** Starts a context on a master such as {@code local[4]}. */
  public EngineContext(String master, String appName) {
    this(master, appName, new EngineConf());
  }

  /** The master and the name go before those in the settings. */
  public EngineContext(String master, String appName, EngineConf conf) {
    this(conf.clone().setMaster(master).setAppName(appName));
  }

  /** Starts a context after {@link EngineConf#setJars}. {@code sparkHome} has no effect. */
  public EngineContext(String master, String appName, String sparkHome, String jarFile) {
    this(master, appName, sparkHome, new String[] {jarFile});
  }

  /** Starts a context after {@link EngineConf#setJars}. {@code sparkHome} has no effect. */
  public EngineContext(String master, String appName, String sparkHome, String[] jars) {
    this(master, appName, new EngineConf().setJars(jars));
  }

  /** Another handle on the same context; stopping either stops both. */
  public EngineContext(EngineContext context) {
    super(context);
  }

  static @Nullable EngineContext latest() {
    synchronized (RUNNING) {
      RUNNING.removeIf(EngineContext::isStopped);
      return RUNNING.peek();
    }
  }

  /** The latest context that is still running, or else a new one. */
  public static EngineContext getOrCreate() {
    return getOrCreate(new EngineConf());
  }

  /** The latest context that is still running, or else a new one with these settings. */
  public static EngineContext getOrCreate(EngineConf conf) {
    synchronized (RUNNING) {
      EngineContext existing = latest();
      return existing != null ? existing : new EngineContext(conf);
    }
  }

  /** Its argument, since one class stands for both of Spark's. */
  public static EngineContext fromSparkContext(EngineContext context) {
    return context;
  }

  /** Its argument, since one class stands for both of Spark's. */
  public static EngineContext toSparkContext(EngineContext context) {
    return context;
  }

  /** This context, since one class stands for both of Spark's. */
  public EngineContext sc() {
    return this;
  }

  /** The jar that a class was loaded from, if any. */
  public static String[] jarOfClass(Class<?> type) {
    URL location = type.getResource("/" + type.getName().replace('.', '/') + ".class");
    Matcher jar = Pattern.compile("jar:(file:.*?)!.*").matcher(String.valueOf(location));
    return jar.matches() ? new String[] {URI.create(jar.group(1)).getPath()} : new String[0];
  }

  /** The jar that the value's class was loaded from, if any. */
  public static String[] jarOfObject(Object value) {
    return jarOfClass(value.getClass());
  }

  private Environment environment() {
    if (isStopped()) {
      throw new IllegalStateException("The context has been stopped.");
    }
    return Internals.backend(this).environment();
  }

  /** Cuts a list into {@link #defaultParallelism()} consecutive slices. */
  public <T> RDD<T> parallelize(List<T> list) {
    return parallelize(list, defaultParallelism());
  }

  /** Cuts a list into consecutive slices. Later changes to the list are not seen. */
  public <T> RDD<T> parallelize(List<T> list, int numSlices) {
    int count = Elements.checkPartitionCount(numSlices);
    return new RDD<>(this, new CollectionNode<>(list, count, environment().serializer()));
  }

  public <K, V> PairRDD<K, V> parallelizePairs(List<Tuple2<K, V>> list) {
    return PairRDD.fromJavaRDD(parallelize(list));
  }

  public <K, V> PairRDD<K, V> parallelizePairs(List<Tuple2<K, V>> list, int numSlices) {
    return PairRDD.fromJavaRDD(parallelize(list, numSlices));
  }

  public DoubleRDD parallelizeDoubles(List<Double> list) {
    return DoubleRDD.fromRDD(parallelize(list));
  }

  public DoubleRDD parallelizeDoubles(List<Double> list, int numSlices) {
    return DoubleRDD.fromRDD(parallelize(list, numSlices));
  }

  /** An RDD with no partitions. */
  public <T> RDD<T> emptyRDD() {
    return new RDD<>(this, new CollectionNode<>(List.of(), 0, environment().serializer()));
  }

  /** The numbers from {@code start} up to, but without, {@code end}. */
  public RDD<Long> range(long start, long end, long step, int numSlices) {
    return new RDD<>(
        this, new RangeNode(start, end, step, Elements.checkPartitionCount(numSlices)));
  }

  /** Like {@link #textFile(String, int)}, with {@link #defaultMinPartitions()}. */
  public RDD<String> textFile(String path) {
    return textFile(path, defaultMinPartitions());
  }

  /** The UTF-8 lines of files, folders and globs, separated by commas; compressed files too. */
  public RDD<String> textFile(String path, int minPartitions) {
    return new RDD<>(this, FileNode.lines(path, minPartitions, environment()));
  }

  /** Each file's path with its whole text. */
  public PairRDD<String, String> wholeTextFiles(String path) {
    return wholeTextFiles(path, defaultMinPartitions());
  }

  /** Each file's path with its whole text. */
  public PairRDD<String, String> wholeTextFiles(String path, int minPartitions) {
    return new PairRDD<>(
        this, FileNode.asText(FileNode.wholeFiles(path, minPartitions, environment())));
  }

  /** Each file's path with a handle that opens it. */
  public PairRDD<String, PortableDataStream> binaryFiles(String path) {
    return binaryFiles(path, defaultMinPartitions());
  }

  public PairRDD<String, PortableDataStream> binaryFiles(String path, int minPartitions) {
    return new PairRDD<>(this, FileNode.wholeFiles(path, minPartitions, environment()));
  }

  /** Cuts files into records of so many bytes. */
  public RDD<byte[]> binaryRecords(String path, int recordLength) {
    return new RDD<>(
        this, FileNode.records(path, recordLength, defaultMinPartitions(), environment()));
  }

  /** Reads what {@code saveAsObjectFile} wrote. This runs Java deserialization: trust the files. */
  public <T> RDD<T> objectFile(String path) {
    return new RDD<>(this, FileNode.objects(path, environment()));
  }

  /** Each file is one partition, whatever the minimum. */
  public <T> RDD<T> objectFile(String path, int minPartitions) {
    return objectFile(path);
  }

  /** The elements of all, with their duplicates. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T> RDD<T> union(RDD<T>... rdds) {
    return new RDD<>(this, unionOf(Arrays.asList(rdds)));
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <K, V> PairRDD<K, V> union(PairRDD<K, V>... rdds) {
    return new PairRDD<>(this, unionOf(Arrays.asList(rdds)));
  }

  public DoubleRDD union(DoubleRDD... rdds) {
    return new DoubleRDD(this, unionOf(Arrays.asList(rdds)));
  }

  private <T> Node<T> unionOf(List<? extends JavaRDDLike<T, ?>> rdds) {
    return UnionNode.of(rdds.stream().map(rdd -> Internals.node(this, rdd)).toList());
  }

  /** The RDDs that are marked as persisted and still in use, by their ids. */
  public Map<Integer, RDD<?>> getPersistentRDDs() {
    Map<Integer, RDD<?>> persisted = new TreeMap<>();
    persistedNodes().forEach(node -> persisted.put(node.id(), new RDD<>(this, node)));
    return persisted;
  }

  /** Makes an accumulator of your own usable in tasks. */
  public void register(AccumulatorV2<?, ?> accumulator) {
    Accumulators.register(accumulator, null);
  }

  public void register(AccumulatorV2<?, ?> accumulator, String name) {
    Accumulators.register(accumulator, name);
  }

  private static <A extends AccumulatorV2<?, ?>> A registered(
      A accumulator, @Nullable String name) {
    Accumulators.register(accumulator, name);
    return accumulator;
  }

  /** A new sum of integers, ready for use in tasks. */
  public LongAccumulator longAccumulator() {
    return registered(new LongAccumulator(), null);
  }

  public LongAccumulator longAccumulator(String name) {
    return registered(new LongAccumulator(), name);
  }

  /** A new sum of doubles, ready for use in tasks. */
  public DoubleAccumulator doubleAccumulator() {
    return registered(new DoubleAccumulator(), null);
  }

  public DoubleAccumulator doubleAccumulator(String name) {
    return registered(new DoubleAccumulator(), name);
  }

  /** A new list that tasks can add to. */
  public <T> CollectionAccumulator<T> collectionAccumulator() {
    return registered(new CollectionAccumulator<>(), null);
  }

  public <T> CollectionAccumulator<T> collectionAccumulator(String name) {
    return registered(new CollectionAccumulator<>(), name);
  }

  /**
   * The records of one of Hadoop's input formats. Keys and values are copies, never reused.
   *
   * @param conf Hadoop's {@code Configuration}
   */
  public <K, V> PairRDD<K, V> newAPIHadoopRDD(
      Iterable<Map.Entry<String, String>> conf,
      Class<?> format,
      Class<K> keyClass,
      Class<V> valueClass) {
    return hadoopRecords(null, format.getName(), conf);
  }

  /** Like {@link #newAPIHadoopRDD}, for files, folders or globs. */
  public <K, V> PairRDD<K, V> newAPIHadoopFile(
      String path,
      Class<?> format,
      Class<K> keyClass,
      Class<V> valueClass,
      Iterable<Map.Entry<String, String>> conf) {
    return hadoopRecords(path, format.getName(), conf);
  }

  /** The records of Hadoop's sequence files. It needs {@code datasources-hadoop}. */
  public <K, V> PairRDD<K, V> sequenceFile(String path, Class<K> keyClass, Class<V> valueClass) {
    return hadoopRecords(
        path, "org.apache.hadoop.mapreduce.lib.input.SequenceFileInputFormat", List.of());
  }

  private <K, V> PairRDD<K, V> hadoopRecords(
      @Nullable String paths, String format, Iterable<Map.Entry<String, String>> conf) {
    Node<Tuple2<K, V>> records =
        HadoopFormats.find().read(Internals.backend(this).environment(), paths, format, conf);
    return PairRDD.fromJavaRDD(Internals.wrap(this, records));
  }
}
