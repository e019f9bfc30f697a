package io.enginesql.rdd.internal.collect;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.graph.Task;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A hash table from keys to some state. When it outgrows the budget it empties itself into buckets
 * on disk, cut by hash; at the end each bucket is loaded on its own, and cut again if need be.
 */
abstract class SpillingTable<K, R> {
  static final int INSERTS_PER_CHECK = 32;

  private static final int BUCKET_BITS = 4;
  private static final int DEEPEST_LEVEL = Integer.SIZE / BUCKET_BITS - 1;

  final Task task;
  KeyIndex<K> keys = new KeyIndex<>();

  private final WorkingMemory memory;
  private List<PairFile<K, Object>> buckets = List.of();
  private int level;
  private int uncheckedInserts;

  SpillingTable(Task task) {
    this.task = task;
    this.memory = new WorkingMemory(task);
  }

  abstract long stateBytes();

  /** Passes on each key with pieces of state that {@link #restore} takes. */
  abstract void export(BiConsumer<K, Object> target);

  abstract void restore(K key, Object state);

  /** Gives the result of each key by its number, and leaves this table without state. */
  abstract IntFunction<R> takeResults();

  /** Call after each insert: says, now and then, that the table has outgrown the budget. */
  final boolean isFull() {
    if (++uncheckedInserts < INSERTS_PER_CHECK) {
      return false;
    }
    uncheckedInserts = 0;
    return !memory.covers(keys.bytes() + stateBytes());
  }

  final void spillIfFull() {
    if (!isFull()) {
      return;
    }
    if (keys.size() > 1 && level <= DEEPEST_LEVEL) {
      spill();
    } else {
      memory.insist(keys.bytes() + stateBytes());
    }
  }

  private void spill() {
    if (buckets.isEmpty()) {
      buckets =
          Stream.generate(() -> new PairFile<K, Object>(task)).limit(1 << BUCKET_BITS).toList();
    }
    int shift = level * BUCKET_BITS;
    export(
        (key, state) ->
            buckets.get((KeyIndex.hash(key) >>> shift) & (buckets.size() - 1)).add(key, state));
    takeResults();
    keys = new KeyIndex<>();
    memory.release();
  }

  /** Empties the table into an iterator. The memory is given back when that has been read. */
  final Iterator<Tuple2<K, R>> drain() {
    IntFunction<R> results = takeResults();
    KeyIndex<K> drained = keys;
    keys = new KeyIndex<>();
    return new Counted<>(drained.size(), task) {
      @Override
      protected Tuple2<K, R> get(int index) {
        if (index == drained.size() - 1) {
          memory.release();
        }
        return new Tuple2<>(drained.key(index), results.apply(index));
      }
    };
  }

  /** One result per key, after all input has been inserted. */
  public final Iterator<Tuple2<K, R>> finish() {
    if (buckets.isEmpty()) {
      return drain();
    }
    spill();
    List<PairFile<K, Object>> written = buckets;
    written.forEach(PairFile::endWriting);
    int nextLevel = level + 1;
    return Iterators.flatMap(written.iterator(), bucket -> load(bucket, nextLevel));
  }

  private Iterator<Tuple2<K, R>> load(PairFile<K, Object> bucket, int bucketLevel) {
    buckets = List.of();
    level = bucketLevel;
    bucket.readOnce().forEachRemaining(entry -> restore(entry._1(), entry._2()));
    return finish();
  }
}
