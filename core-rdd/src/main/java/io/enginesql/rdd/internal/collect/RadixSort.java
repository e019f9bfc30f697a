package io.enginesql.rdd.internal.collect;

import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.KeyPrefixes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** A stable sort of records by the bytes of their keys, most significant first. */
final class RadixSort {
  private static final int INSERTION_SORT_BELOW = 40;
  private static final int BUCKETS = 256;

  private final KeyPrefixes keys;
  private final long flip;
  private final Task task;
  private final int[] records;
  private final long[] prefixes;
  private final int[] spareRecords;
  private final long[] sparePrefixes;

  /** Bucket boundaries for each byte of a prefix; a nested call is always at a lower byte. */
  private final int[][] boundaries = new int[Long.BYTES][BUCKETS + 1];

  private record Range(int from, int to, int round) {}

  private RadixSort(int[] records, KeyPrefixes keys, boolean ascending, Task task) {
    this.records = records;
    this.keys = keys;
    this.task = task;
    flip = ascending ? 0 : -1;
    prefixes = new long[records.length];
    spareRecords = new int[records.length];
    sparePrefixes = new long[records.length];
  }

  /** Reorders the offsets of records. */
  static void sort(int[] records, KeyPrefixes keys, boolean ascending, Task task) {
    new RadixSort(records, keys, ascending, task).sort();
  }

  /** Sorts by a prefix; records that tie and have more key left go round again on the next. */
  private void sort() {
    Deque<Range> unsorted = new ArrayDeque<>();
    unsorted.push(new Range(0, records.length, 0));
    while (!unsorted.isEmpty()) {
      Range range = unsorted.pop();
      for (int i = range.from(); i < range.to(); i++) {
        prefixes[i] = keys.prefix(records[i], range.round()) ^ flip;
      }
      sortByPrefix(range.from(), range.to());
      int start = range.from();
      for (int end = start + 1; end <= range.to(); end++) {
        if (end == range.to() || prefixes[end] != prefixes[start]) {
          if (end - start > 1 && keys.continues(prefixes[start] ^ flip)) {
            unsorted.push(new Range(start, end, range.round() + 1));
          }
          start = end;
        }
      }
    }
  }

  private void sortByPrefix(int from, int to) {
    if (to - from < INSERTION_SORT_BELOW) {
      insertionSort(from, to);
      return;
    }
    task.checkCancelled();
    long differences = 0;
    for (int i = from + 1; i < to; i++) {
      differences |= prefixes[i] ^ prefixes[from];
    }
    if (differences == 0) {
      return;
    }
    int byteIndex = (Long.SIZE - 1 - Long.numberOfLeadingZeros(differences)) / Byte.SIZE;
    int[] ends = distribute(from, to, byteIndex);
    int start = from;
    for (int bucket = 0; start < to; bucket++) {
      if (ends[bucket] - start > 1) {
        sortByPrefix(start, ends[bucket]);
      }
      start = ends[bucket];
    }
  }

  /** A counting sort on one byte. Returns where each bucket ends. */
  private int[] distribute(int from, int to, int byteIndex) {
    int shift = byteIndex * Byte.SIZE;
    int[] next = boundaries[byteIndex];
    Arrays.fill(next, 0);
    next[0] = from;
    for (int i = from; i < to; i++) {
      next[((int) (prefixes[i] >>> shift) & 0xff) + 1]++;
    }
    for (int bucket = 1; bucket <= BUCKETS; bucket++) {
      next[bucket] += next[bucket - 1];
    }
    for (int i = from; i < to; i++) {
      int target = next[(int) (prefixes[i] >>> shift) & 0xff]++;
      sparePrefixes[target] = prefixes[i];
      spareRecords[target] = records[i];
    }
    System.arraycopy(sparePrefixes, from, prefixes, from, to - from);
    System.arraycopy(spareRecords, from, records, from, to - from);
    return next;
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long prefix = prefixes[i];
      int record = records[i];
      int hole = i;
      while (hole > from && Long.compareUnsigned(prefixes[hole - 1], prefix) > 0) {
        prefixes[hole] = prefixes[hole - 1];
        records[hole] = records[hole - 1];
        hole--;
      }
      prefixes[hole] = prefix;
      records[hole] = record;
    }
  }
}
