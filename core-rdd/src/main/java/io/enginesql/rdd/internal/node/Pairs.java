package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.HashPartitioner;
import io.enginesql.rdd.Optional;
import io.enginesql.rdd.Partitioner;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.function.Function2;
import io.enginesql.rdd.internal.collect.CombineTable;
import io.enginesql.rdd.internal.collect.CombineTable.Combiner;
import io.enginesql.rdd.internal.collect.GroupTable;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** The recipes for operations by key. None shuffles an input that is already in place. */
@SuppressWarnings("serial") // The lambdas are the engine's own.
public final class Pairs {
  private Pairs() {}

  /**
   * The partitioner for a result: the widest that an input already has, unless that would make ten
   * times fewer partitions than the widest input; otherwise a new hash partitioner.
   */
  public static Partitioner defaultPartitioner(EngineContext context, List<Node<?>> inputs) {
    int widest = 0;
    Partitioner existing = null;
    for (Node<?> input : inputs) {
      widest = Math.max(widest, input.partitionCount());
      Partitioner own = input.partitioner();
      if (own != null && own.numPartitions() > (existing == null ? 0 : existing.numPartitions())) {
        existing = own;
      }
    }
    boolean configured = context.getConf().contains("spark.default.parallelism");
    int wanted = configured ? context.defaultParallelism() : widest;
    if (existing != null
        && (10L * existing.numPartitions() > widest || existing.numPartitions() >= wanted)) {
      return existing;
    }
    return new HashPartitioner(wanted);
  }

  public static <K, V> Node<Tuple2<K, V>> partitionBy(
      Node<Tuple2<K, V>> input, Partitioner target) {
    return target.equals(input.partitioner()) ? input : new ShuffledNode<>(input, target, null);
  }

  public static <K, V> Node<K> keys(Node<Tuple2<K, V>> input) {
    return StepNode.project(input, "keys", false, Tuple2::_1);
  }

  public static <K, V> Node<V> values(Node<Tuple2<K, V>> input) {
    return StepNode.project(input, "values", false, Tuple2::_2);
  }

  /** Makes each element a key, with a value that means nothing. */
  public static <T> Node<Tuple2<T, Boolean>> asKeys(Node<T> input) {
    return StepNode.project(input, "as keys", false, element -> new Tuple2<>(element, true));
  }

  public static <K, V, C> Node<Tuple2<K, C>> combine(
      Node<Tuple2<K, V>> input, Combiner<V, C> functions, Partitioner target, boolean onMapSide) {
    Closure<Function<V, C>> create = Closure.of(functions.create());
    Closure<Function2<C, V, C>> add = Closure.of(functions.add());
    Closure<Function2<C, C, C>> merge = Closure.of(functions.merge());
    Function<Task, Combiner<V, C>> own =
        task -> new Combiner<>(create.copyFor(task), add.copyFor(task), merge.copyFor(task));
    if (!onMapSide || target.equals(input.partitioner())) {
      return StepNode.of(
          partitionBy(input, target),
          "combine",
          true,
          (pairs, partition, task) -> CombineTable.combine(pairs, own.call(task), task));
    }
    Node<Tuple2<K, C>> partial =
        StepNode.of(
            input,
            "combine partly",
            false,
            (pairs, partition, task) -> CombineTable.combinePartly(pairs, own.call(task), task));
    return StepNode.of(
        partitionBy(partial, target),
        "combine",
        true,
        (pairs, partition, task) -> CombineTable.merge(pairs, own.call(task), task));
  }

  public static <K, V> Node<Tuple2<K, V>> reduce(
      Node<Tuple2<K, V>> input, Function2<V, V, V> function, Partitioner target) {
    return combine(input, new Combiner<>(value -> value, function, function), target, true);
  }

  /** Each key with one list of values per input, finished by a function of the engine's own. */
  public static <K, R> Node<Tuple2<K, R>> cogroup(
      List<Node<? extends Tuple2<K, ?>>> inputs,
      Partitioner target,
      String label,
      Function<Tuple2<K, List<?>[]>, Iterator<Tuple2<K, R>>> finish) {
    List<Node<Tuple2<K, Object>>> placed = new ArrayList<>();
    for (Node<? extends Tuple2<K, ?>> input : inputs) {
      @SuppressWarnings("unchecked")
      Node<Tuple2<K, Object>> pairs = (Node<Tuple2<K, Object>>) input;
      placed.add(partitionBy(pairs, target));
    }
    return new ZipNode<Tuple2<K, Object>, Tuple2<K, R>>(
        placed, label, target, (sides, task) -> Iterators.flatMap(group(sides, task), finish));
  }

  private static <K> Iterator<Tuple2<K, List<?>[]>> group(
      List<Supplier<Iterator<Tuple2<K, Object>>>> sides, Task task) {
    GroupTable<K> table = new GroupTable<>(sides.size(), task);
    for (int i = 0; i < sides.size(); i++) {
      int side = i;
      sides.get(side).get().forEachRemaining(pair -> table.add(side, pair._1(), pair._2()));
    }
    return table.finish();
  }

  /** One side of a group, as the type that its input had. */
  @SuppressWarnings("unchecked")
  public static <V> List<V> side(List<?>[] group, int index) {
    return (List<V>) group[index];
  }

  /** Pairs every left value of a key with every right one, after each list has been adapted. */
  public static <K, V, W, A, B> Node<Tuple2<K, Tuple2<A, B>>> join(
      Node<Tuple2<K, V>> left,
      Node<Tuple2<K, W>> right,
      Partitioner target,
      Function<List<V>, List<A>> adaptLeft,
      Function<List<W>, List<B>> adaptRight) {
    return cogroup(
        List.of(left, right),
        target,
        "join",
        group ->
            product(
                group._1(),
                adaptLeft.call(side(group._2(), 0)),
                adaptRight.call(side(group._2(), 1))));
  }

  /** The side of an outer join that may be missing: never empty. */
  public static <V> List<Optional<V>> optional(List<V> values) {
    if (values.isEmpty()) {
      return List.of(Optional.empty());
    }
    List<Optional<V>> wrapped = new ArrayList<>(values.size());
    values.forEach(value -> wrapped.add(Optional.ofNullable(value)));
    return wrapped;
  }

  private static <K, A, B> Iterator<Tuple2<K, Tuple2<A, B>>> product(
      K key, List<A> left, List<B> right) {
    return new Iterator<>() {
      private int leftIndex = right.isEmpty() ? left.size() : 0;
      private int rightIndex;

      @Override
      public boolean hasNext() {
        return leftIndex < left.size();
      }

      @Override
      public Tuple2<K, Tuple2<A, B>> next() {
        Tuple2<A, B> values = new Tuple2<>(left.get(leftIndex), right.get(rightIndex));
        if (++rightIndex == right.size()) {
          rightIndex = 0;
          leftIndex++;
        }
        return new Tuple2<>(key, values);
      }
    };
  }

  public static <K, V, W> Node<Tuple2<K, V>> subtractByKey(
      Node<Tuple2<K, V>> left, Node<Tuple2<K, W>> right, Partitioner target) {
    return cogroup(
        List.of(left, right),
        target,
        "subtract",
        group ->
            group._2()[1].isEmpty()
                ? Iterators.map(
                    Pairs.<V>side(group._2(), 0).iterator(),
                    value -> new Tuple2<>(group._1(), value))
                : Collections.emptyIterator());
  }
}
