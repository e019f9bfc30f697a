package io.enginesql.rdd;

import io.enginesql.rdd.function.Function2;
import io.enginesql.rdd.function.VoidFunction;
import io.enginesql.rdd.internal.collect.CombineTable;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.KeyOrder;
import io.enginesql.rdd.internal.fs.Compression;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.rdd.internal.io.FolderWriter;
import io.enginesql.rdd.internal.io.ObjectFiles;
import io.enginesql.rdd.internal.node.DistinctCounter;
import io.enginesql.rdd.internal.node.Elements;
import io.enginesql.rdd.internal.node.Pairs;
import io.enginesql.rdd.internal.node.Sampling;
import io.enginesql.rdd.internal.node.StepNode;
import io.enginesql.rdd.internal.serial.Prototype;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The actions that every RDD has. Partitions' results are combined in the order of partitions. */
@SuppressWarnings("serial") // The lambdas are the engine's own.
abstract class RddActions<T> extends RddBase<T> {
  private static final long serialVersionUID = 1L;

  /** How many times more partitions {@link #take} reads each time it has too few elements. */
  private static final int TAKE_GROWTH = 4;

  RddActions(EngineContext context, Node<T> node) {
    super(context, node);
  }

  final <U, R> List<R> run(Node<U> last, int[] partitions, PartitionFunction<U, R> function) {
    List<R> results = backend().runJob(last, partitions, function);
    registry().checkpointAfterJob(last, backend());
    return results;
  }

  final <U, R> List<R> run(Node<U> last, PartitionFunction<U, R> function) {
    return run(last, range(0, last.partitionCount()), function);
  }

  private static int[] range(int start, int end) {
    return IntStream.range(start, end).toArray();
  }

  private <U> List<U> collect(Node<U> last) {
    List<U> all = new ArrayList<>();
    run(last, (elements, task) -> Iterators.toList(elements)).forEach(all::addAll);
    return all;
  }

  /** All elements in order. They must fit in the driver's heap. */
  public List<T> collect() {
    return collect(node());
  }

  /** The elements of each of these partitions. */
  @SuppressWarnings("unchecked")
  public List<T>[] collectPartitions(int[] partitionIds) {
    List<List<T>> parts = run(node(), partitionIds, (elements, task) -> Iterators.toList(elements));
    return (List<T>[]) parts.toArray(new List<?>[0]);
  }

  /** All elements, with only one partition on the driver at a time. */
  public Iterator<T> toLocalIterator() {
    return Iterators.flatMap(
        IntStream.range(0, getNumPartitions()).iterator(),
        partition -> collectPartitions(new int[] {partition})[0].iterator());
  }

  public long count() {
    return partitionSizes(getNumPartitions()).stream().mapToLong(Long::longValue).sum();
  }

  /** The sizes of the first so many partitions. */
  final List<Long> partitionSizes(int count) {
    return run(Elements.sizes(node()), range(0, count), (size, task) -> size.next());
  }

  /** The first elements. It computes one partition, and more while there are too few. */
  public List<T> take(int num) {
    List<T> taken = new ArrayList<>();
    int scanned = 0;
    while (taken.size() < num && scanned < getNumPartitions()) {
      int wanted = num - taken.size();
      int end = (int) Math.min(getNumPartitions(), 1 + (long) scanned * TAKE_GROWTH);
      for (List<T> part :
          run(node(), range(scanned, end), (elements, task) -> head(elements, wanted))) {
        taken.addAll(head(part.iterator(), num - taken.size()));
      }
      scanned = end;
    }
    return taken;
  }

  private static <T> List<T> head(Iterator<T> elements, int count) {
    List<T> head = new ArrayList<>();
    while (head.size() < count && elements.hasNext()) {
      head.add(elements.next());
    }
    return head;
  }

  /** The first element. Fails if there is none. */
  public T first() {
    return requireAny(take(1), "first").get(0);
  }

  public boolean isEmpty() {
    return take(1).isEmpty();
  }

  private static <T> List<T> requireAny(List<T> elements, String action) {
    if (elements.isEmpty()) {
      throw new UnsupportedOperationException(action + " has no answer for an empty collection.");
    }
    return elements;
  }

  /** The least elements, which must be {@link Comparable}, in ascending order. */
  public List<T> takeOrdered(int num) {
    return takeOrdered(num, KeyOrder.natural());
  }

  public List<T> takeOrdered(int num, Comparator<T> comparator) {
    if (num <= 0) {
      return new ArrayList<>();
    }
    Closure<Comparator<T>> own = Closure.of(comparator);
    List<List<T>> parts = run(node(), (elements, task) -> least(elements, num, own.copyFor(task)));
    return least(Iterators.flatMap(parts.iterator(), List::iterator), num, comparator);
  }

  /** The greatest elements, which must be {@link Comparable}, in descending order. */
  public List<T> top(int num) {
    return top(num, KeyOrder.natural());
  }

  public List<T> top(int num, Comparator<T> comparator) {
    return takeOrdered(num, Collections.reverseOrder(comparator));
  }

  /** Keeps up to twice the wanted number, and trims by sorting, which is stable and allows null. */
  private static <T> List<T> least(Iterator<T> elements, int count, Comparator<T> order) {
    List<T> kept = new ArrayList<>();
    boolean trimmed = false;
    while (elements.hasNext()) {
      T element = elements.next();
      if (!trimmed || order.compare(element, kept.get(count - 1)) < 0) {
        kept.add(element);
      }
      if (kept.size() >= 2L * count) {
        trim(kept, count, order);
        trimmed = true;
      }
    }
    trim(kept, count, order);
    return kept;
  }

  private static <T> void trim(List<T> kept, int count, Comparator<T> order) {
    kept.sort(order);
    kept.subList(Math.min(count, kept.size()), kept.size()).clear();
  }

  /** Like {@link #takeSample(boolean, int, long)}, with a random seed. */
  public List<T> takeSample(boolean withReplacement, int num) {
    return takeSample(withReplacement, num, new Random().nextLong());
  }

  /** Exactly so many random elements in random order, or all of them if there are too few. */
  public List<T> takeSample(boolean withReplacement, int num, long seed) {
    if (num < 0) {
      throw new IllegalArgumentException("The size of a sample cannot be negative: " + num);
    }
    long population = num == 0 ? 0 : count();
    Random random = new Random(seed);
    // Asks for several standard deviations more than needed, so that one pass nearly always does.
    double fraction = (num + 6 * Math.sqrt(num) + 10) / population;
    List<T> sample = new ArrayList<>();
    boolean everything = !withReplacement && fraction >= 1;
    if (everything) {
      sample = population == 0 ? sample : collect();
    }
    while (!everything && population > 0 && sample.size() < num) {
      sample = collect(Sampling.sample(node(), withReplacement, fraction, random.nextLong()));
    }
    Collections.shuffle(sample, random);
    return head(sample.iterator(), num);
  }

  private static <T, U> U foldAll(Iterator<T> elements, U start, Function2<U, T, U> function) {
    class Folder implements Consumer<T> {
      U result = start;

      @Override
      public void accept(T element) {
        try {
          result = function.call(result, element);
        } catch (Exception e) {
          throw Iterators.rethrow(e);
        }
      }
    }
    Folder folder = new Folder();
    elements.forEachRemaining(folder);
    return folder.result;
  }

  /** A node with each non-empty partition reduced to one element. */
  private Node<T> reducePartitions(Function2<T, T, T> function) {
    Closure<Function2<T, T, T>> own = Closure.of(function);
    return StepNode.of(
        node(),
        "reduce",
        false,
        (elements, partition, task) ->
            elements.hasNext()
                ? Iterators.single(foldAll(elements, elements.next(), own.copyFor(task)))
                : Collections.emptyIterator());
  }

  private T reduceOnDriver(Node<T> partials, Function2<T, T, T> function) {
    Iterator<T> results = requireAny(collect(partials), "reduce").iterator();
    return foldAll(results, results.next(), function);
  }

  /** Merges all elements with an associative function. Fails if there are none. */
  public T reduce(Function2<T, T, T> function) {
    return reduceOnDriver(reducePartitions(function), function);
  }

  /** Like {@link #reduce}, but with many partitions tasks merge their results first. */
  public T treeReduce(Function2<T, T, T> function) {
    return treeReduce(function, 2);
  }

  public T treeReduce(Function2<T, T, T> function, int depth) {
    CombineTable.Combiner<T, T> combiner =
        new CombineTable.Combiner<>(value -> value, function, function);
    return reduceOnDriver(narrow(reducePartitions(function), combiner, depth), function);
  }

  public T max(Comparator<T> comparator) {
    return reduce((best, next) -> comparator.compare(next, best) > 0 ? next : best);
  }

  public T min(Comparator<T> comparator) {
    return reduce((best, next) -> comparator.compare(next, best) < 0 ? next : best);
  }

  /** The zero starts every partition, and the combining of their results too. */
  public T fold(T zeroValue, Function2<T, T, T> function) {
    return aggregate(zeroValue, function, function);
  }

  /** Adds each partition's elements to a copy of the zero, and merges the results into another. */
  public <U> U aggregate(U zeroValue, Function2<U, T, U> add, Function2<U, U, U> merge) {
    Prototype<U> zero = new Prototype<>(zeroValue, serializer());
    return foldAll(collect(foldPartitions(node(), zero, add)).iterator(), zero.copy(), merge);
  }

  private static <T, U> Node<U> foldPartitions(
      Node<T> input, Prototype<U> zero, Function2<U, T, U> add) {
    Closure<Function2<U, T, U>> own = Closure.of(add);
    return StepNode.of(
        input,
        "fold",
        false,
        (elements, partition, task) ->
            Iterators.single(foldAll(elements, zero.copy(), own.copyFor(task))));
  }

  /** Like {@link #aggregate}, but with many partitions tasks merge their results first. */
  public <U> U treeAggregate(U zeroValue, Function2<U, T, U> add, Function2<U, U, U> merge) {
    return treeAggregate(zeroValue, add, merge, 2);
  }

  public <U> U treeAggregate(
      U zeroValue, Function2<U, T, U> add, Function2<U, U, U> merge, int depth) {
    return treeAggregate(zeroValue, add, merge, depth, false);
  }

  public <U> U treeAggregate(
      U zeroValue,
      Function2<U, T, U> add,
      Function2<U, U, U> merge,
      int depth,
      boolean finalAggregateOnExecutor) {
    Prototype<U> zero = new Prototype<>(zeroValue, serializer());
    CombineTable.Combiner<U, U> combiner =
        new CombineTable.Combiner<>(value -> merge.call(zero.copy(), value), merge, merge);
    Node<U> partials = narrow(foldPartitions(node(), zero, add), combiner, depth);
    if (finalAggregateOnExecutor && partials.partitionCount() > 1) {
      partials = combineInto(partials, combiner, 1);
    }
    return foldAll(collect(foldPartitions(partials, zero, merge)).iterator(), zero.copy(), merge);
  }

  /** Adds levels of combining for as long as one saves the driver more than it costs. */
  private static <U> Node<U> narrow(
      Node<U> partials, CombineTable.Combiner<U, U> combiner, int depth) {
    if (depth < 1) {
      throw new IllegalArgumentException(
          "The depth of a tree must be at least 1, not " + depth + ".");
    }
    Node<U> level = partials;
    int fanIn = Math.max(2, (int) Math.ceil(Math.pow(partials.partitionCount(), 1.0 / depth)));
    while (level.partitionCount() > fanIn + Math.ceil((double) level.partitionCount() / fanIn)) {
      level = combineInto(level, combiner, level.partitionCount() / fanIn);
    }
    return level;
  }

  private static <U> Node<U> combineInto(
      Node<U> level, CombineTable.Combiner<U, U> combiner, int count) {
    Node<Tuple2<Integer, U>> keyed =
        StepNode.of(
            level,
            "tree level",
            false,
            (values, partition, task) ->
                Iterators.map(values, value -> new Tuple2<>(partition % count, value)));
    return Pairs.values(Pairs.combine(keyed, combiner, new HashPartitioner(count), true));
  }

  /** Collects how often each element occurs. */
  public Map<T, Long> countByValue() {
    return countEach(node());
  }

  final <U> Map<U, Long> countEach(Node<U> input) {
    Node<Tuple2<U, Long>> ones =
        StepNode.project(input, "ones", false, value -> new Tuple2<>(value, 1L));
    return toMap(Pairs.reduce(ones, Long::sum, Pairs.defaultPartitioner(context(), List.of(ones))));
  }

  final <K, V> Map<K, V> toMap(Node<Tuple2<K, V>> pairs) {
    Map<K, V> map = new HashMap<>();
    collect(pairs).forEach(pair -> map.put(pair._1(), pair._2()));
    return map;
  }

  /** An estimate of the number of distinct elements, with this relative standard deviation. */
  public long countApproxDistinct(double relativeSD) {
    return aggregate(new DistinctCounter(relativeSD), DistinctCounter::add, DistinctCounter::merge)
        .estimate();
  }

  /** Runs the action in tasks, on copies of what it captures. Use an accumulator for results. */
  public void foreach(VoidFunction<T> action) {
    foreachPartition(
        elements -> {
          while (elements.hasNext()) {
            action.call(elements.next());
          }
        });
  }

  /** Runs the action once for each partition, in tasks. */
  public void foreachPartition(VoidFunction<Iterator<T>> action) {
    Closure<VoidFunction<Iterator<T>>> own = Closure.of(action);
    run(
        node(),
        (elements, task) -> {
          own.copyFor(task).call(elements);
          return true;
        });
  }

  /** Writes a new folder with a file per partition and a line per element. */
  public void saveAsTextFile(String path) {
    String setting = "spark.hadoop.mapreduce.output.fileoutputformat.compress";
    Map<String, String> settings = backend().environment().settings();
    boolean compress = Boolean.parseBoolean(settings.get(setting));
    saveLines(path, compress ? settings.getOrDefault(setting + ".codec", "deflate") : "none");
  }

  /** Takes one of Hadoop's codec classes. Only its name is used. */
  public void saveAsTextFile(String path, Class<?> codec) {
    saveLines(path, codec.getName());
  }

  private void saveLines(String path, String codec) {
    Compression compression =
        Compression.named(codec)
            .orElseThrow(
                () -> new IllegalArgumentException("Unknown compression codec " + codec + "."));
    save(path, compression, FolderWriter::writeLines);
  }

  /** Writes a new folder of Java-serialized elements, which {@code objectFile} reads. */
  public void saveAsObjectFile(String path) {
    save(path, Compression.NONE, ObjectFiles::write);
  }

  private void save(String path, Compression compression, FolderWriter.Format format) {
    FolderWriter.save(backend(), node(), path, compression, format);
    registry().checkpointAfterJob(node(), backend());
  }

  /** Starts {@link #count()} on another thread. Cancelling the result stops the job. */
  public JavaFutureAction<Long> countAsync() {
    return BackgroundAction.start(backend().environment(), this::count);
  }

  public JavaFutureAction<List<T>> collectAsync() {
    return BackgroundAction.start(backend().environment(), this::collect);
  }

  public JavaFutureAction<List<T>> takeAsync(int num) {
    return BackgroundAction.start(backend().environment(), () -> take(num));
  }

  public JavaFutureAction<Void> foreachAsync(VoidFunction<T> action) {
    return inBackground(() -> foreach(action));
  }

  public JavaFutureAction<Void> foreachPartitionAsync(VoidFunction<Iterator<T>> action) {
    return inBackground(() -> foreachPartition(action));
  }

  private JavaFutureAction<Void> inBackground(Runnable action) {
    return BackgroundAction.start(backend().environment(), Executors.<Void>callable(action, null));
  }
}
