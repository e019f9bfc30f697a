package io.enginesql.rdd.internal.collect;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.function.Function2;
import io.enginesql.rdd.internal.graph.Task;
import java.io.Serializable;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Folds each key's values into one combiner. */
public final class CombineTable<K, V, C> extends SpillingTable<K, C> {
  private final Combiner<V, C> combiner;
  private Slots<C> states = new Slots<>();

  /** How values become a combiner, and how two combiners of one key become one. */
  public record Combiner<V, C>(
      Function<V, C> create, Function2<C, V, C> add, Function2<C, C, C> merge)
      implements Serializable {}

  private CombineTable(Combiner<V, C> combiner, Task task) {
    super(task);
    this.combiner = combiner;
  }

  /** One combiner per key, from values. */
  public static <K, V, C> Iterator<Tuple2<K, C>> combine(
      Iterator<Tuple2<K, V>> input, Combiner<V, C> combiner, Task task) {
    CombineTable<K, V, C> table = new CombineTable<>(combiner, task);
    input.forEachRemaining(
        pair -> {
          table.add(pair._1(), pair._2());
          table.spillIfFull();
        });
    return table.finish();
  }

  /** One combiner per key, from combiners. */
  public static <K, C> Iterator<Tuple2<K, C>> merge(
      Iterator<Tuple2<K, C>> input, Combiner<?, C> combiner, Task task) {
    CombineTable<K, ?, C> table = new CombineTable<>(combiner, task);
    input.forEachRemaining(pair -> table.restore(pair._1(), pair._2()));
    return table.finish();
  }

  /** For the map side, where a key may come out twice: a full table is passed on, not spilled. */
  public static <K, V, C> Iterator<Tuple2<K, C>> combinePartly(
      Iterator<Tuple2<K, V>> input, Combiner<V, C> combiner, Task task) {
    CombineTable<K, V, C> table = new CombineTable<>(combiner, task);
    return new Buffering<>(input) {
      @Override
      protected @Nullable Iterator<Tuple2<K, C>> accept(Tuple2<K, V> pair) {
        table.add(pair._1(), pair._2());
        return table.isFull() ? table.drain() : null;
      }

      @Override
      protected Iterator<Tuple2<K, C>> finish() {
        return table.drain();
      }
    };
  }

  private void add(K key, V value) {
    int number = keys.numberOf(key);
    try {
      if (number == states.size()) {
        states.add(combiner.create().call(value));
      } else {
        states.set(number, combiner.add().call(states.get(number), value));
      }
    } catch (Exception e) {
      throw Iterators.rethrow(e);
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  void restore(K key, Object state) {
    int number = keys.numberOf(key);
    try {
      if (number == states.size()) {
        states.add((C) state);
      } else {
        states.set(number, combiner.merge().call(states.get(number), (C) state));
      }
    } catch (Exception e) {
      throw Iterators.rethrow(e);
    }
    spillIfFull();
  }

  @Override
  long stateBytes() {
    return states.bytes();
  }

  @Override
  void export(BiConsumer<K, Object> target) {
    for (int number = 0; number < states.size(); number++) {
      target.accept(keys.key(number), states.get(number));
    }
  }

  @Override
  IntFunction<C> takeResults() {
    Slots<C> taken = states;
    states = new Slots<>();
    return taken::get;
  }
}
