package io.enginesql.rdd.internal.collect;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.KeyPrefixes;
import io.enginesql.rdd.internal.serial.RecordBlock;
import io.enginesql.rdd.internal.serial.RecordDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;

/** A stable sort of encoded pairs by key: runs as large as the budget allows, merged at the end. */
public final class ExternalSorter<K, V> {
  private static final int MOST_RUNS_MERGED = 64;

  /** An offset, and the radix sort's prefix and position in two copies. */
  private static final int INDEX_BYTES = 28;

  private static final int DECODED_KEY_BYTES = 48;

  private final KeyOrder<K> order;
  private final Task task;
  private final WorkingMemory memory;
  private final List<RecordBlock> blocks = new ArrayList<>();
  private List<PairFile<K, V>> runs = new ArrayList<>();
  private long heldBytes;

  private ExternalSorter(KeyOrder<K> order, Task task) {
    this.order = order;
    this.task = task;
    this.memory = new WorkingMemory(task);
  }

  public static <K, V> Iterator<Tuple2<K, V>> sort(
      Iterator<RecordBlock> input, KeyOrder<K> order, Task task) {
    ExternalSorter<K, V> sorter = new ExternalSorter<>(order, task);
    input.forEachRemaining(sorter::add);
    return sorter.finish();
  }

  private void add(RecordBlock block) {
    // The blocks and their joined copy exist together for a moment.
    long bytes = 2L * block.bytes().length + (long) INDEX_BYTES * block.count();
    if (!order.isNatural() || !KeyPrefixes.supports(block.bytes()[0])) {
      bytes += block.bytes().length + (long) DECODED_KEY_BYTES * block.count();
    }
    if (!memory.covers(heldBytes + bytes)) {
      if (!blocks.isEmpty()) {
        runs.add(write(sortHeld()));
      }
      memory.release();
      memory.insist(bytes);
    }
    blocks.add(block);
    heldBytes += bytes;
  }

  private Iterator<Tuple2<K, V>> finish() {
    if (runs.isEmpty()) {
      return sortHeld();
    }
    runs.add(write(sortHeld()));
    while (runs.size() > MOST_RUNS_MERGED) {
      List<PairFile<K, V>> longer = new ArrayList<>();
      for (int start = 0; start < runs.size(); start += MOST_RUNS_MERGED) {
        int end = Math.min(runs.size(), start + MOST_RUNS_MERGED);
        longer.add(write(merge(runs.subList(start, end))));
      }
      runs = longer;
    }
    return merge(runs);
  }

  private PairFile<K, V> write(Iterator<Tuple2<K, V>> sorted) {
    PairFile<K, V> run = new PairFile<>(task);
    sorted.forEachRemaining(pair -> run.add(pair._1(), pair._2()));
    run.endWriting();
    return run;
  }

  private Iterator<Tuple2<K, V>> sortHeld() {
    RecordBlock all = RecordBlock.concat(blocks);
    blocks.clear();
    heldBytes = 0;
    RecordDecoder decoder = new RecordDecoder(all.bytes(), task.environment().serializer());
    int[] offsets = new int[all.count()];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = decoder.position();
      decoder.skip();
      decoder.skip();
    }
    KeyPrefixes prefixes = order.isNatural() ? KeyPrefixes.of(all.bytes(), offsets) : null;
    if (prefixes != null) {
      RadixSort.sort(offsets, prefixes, order.ascending(), task);
    } else {
      sortByComparing(offsets, decoder);
    }
    return new Counted<>(offsets.length, task) {
      @Override
      protected Tuple2<K, V> get(int index) {
        if (index == offsets.length - 1) {
          memory.release();
        }
        decoder.seek(offsets[index]);
        return decoder.readPair();
      }
    };
  }

  private void sortByComparing(int[] offsets, RecordDecoder decoder) {
    record Keyed<K>(K key, int offset) {}
    List<Keyed<K>> entries = new ArrayList<>(offsets.length);
    for (int offset : offsets) {
      decoder.seek(offset);
      entries.add(new Keyed<>(decoder.read(), offset));
    }
    entries.sort(
        (left, right) -> {
          task.checkCancelled();
          return order.compare(left.key(), right.key());
        });
    Arrays.setAll(offsets, i -> entries.get(i).offset());
  }

  private Iterator<Tuple2<K, V>> merge(List<PairFile<K, V>> sorted) {
    record Head<K, V>(Tuple2<K, V> pair, int run, Iterator<Tuple2<K, V>> rest) {}
    Comparator<Head<K, V>> byKey = Comparator.comparing(head -> head.pair()._1(), order);
    PriorityQueue<Head<K, V>> heads = new PriorityQueue<>(byKey.thenComparingInt(Head::run));
    for (int run = 0; run < sorted.size(); run++) {
      Iterator<Tuple2<K, V>> pairs = sorted.get(run).readOnce();
      if (pairs.hasNext()) {
        heads.add(new Head<>(pairs.next(), run, pairs));
      }
    }
    return new Lookahead<>() {
      @Override
      protected boolean advance() {
        Head<K, V> head = heads.poll();
        if (head == null) {
          return false;
        }
        if (head.rest().hasNext()) {
          heads.add(new Head<>(head.rest().next(), head.run(), head.rest()));
        }
        return found(head.pair());
      }
    };
  }
}
