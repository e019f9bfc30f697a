package io.enginesql.exec.internal.sort;

import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Selections;
import io.enginesql.vector.WideVector;
import io.enginesql.vector.internal.Apart;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A stable sort of row numbers that goes through the keys 64 bits at a time: it sorts by one word
 * as unsigned numbers, and then each run of ties by the next.
 */
final class RowSorter {
  private static final int INSERTION_SORT_ROWS = 48;
  private static final int BYTES_PER_WORD = 7;
  private static final int DEEPEST_BYTE = 20 * BYTES_PER_WORD;

  private final List<SortKey> keys;
  private final FlatVector[] values;
  private final KernelContext context;
  private final int[] rows;
  private final int[] spareRows;
  private final long[] words;
  private final long[] spareWords;
  private final int[] counts = new int[256];

  RowSorter(List<SortKey> keys, FlatVector[] values, int size, KernelContext context) {
    this.keys = keys;
    this.values = values;
    this.context = context;
    rows = Selections.all(size);
    spareRows = new int[size];
    words = new long[size];
    spareWords = new long[size];
  }

  int[] sort() {
    sortByKey(0, 0, rows.length);
    return rows;
  }

  private void sortByKey(int key, int start, int end) {
    if (end - start < 2 || key == values.length) {
      return;
    }
    FlatVector column = values[key];
    if (column.nulls() == null) {
      sortValues(key, 0, start, end);
      return;
    }
    boolean nullsFirst = keys.get(key).nullsFirst();
    int middle = start;
    int later = 0;
    for (int i = start; i < end; i++) {
      if (column.isNull(rows[i]) == nullsFirst) {
        rows[middle++] = rows[i];
      } else {
        spareRows[later++] = rows[i];
      }
    }
    System.arraycopy(spareRows, 0, rows, middle, later);
    sortByKey(key + 1, nullsFirst ? start : middle, nullsFirst ? middle : end);
    sortValues(key, 0, nullsFirst ? middle : start, nullsFirst ? end : middle);
  }

  /** Sorts rows whose values are not null and, if they are bytes, agree before the offset. */
  private void sortValues(int key, int offset, int start, int end) {
    if (end - start >= 2) {
      Apart.run(() -> sortByWords(key, offset, start, end));
    }
  }

  private void sortByWords(int key, int offset, int start, int end) {
    long flip = keys.get(key).descending() ? -1 : 0;
    if (!fillWords(values[key], offset, flip, start, end)) {
      sortByComparing(key, start, end);
      return;
    }
    sortWords(start, end);
    int runStart = start;
    while (runStart < end) {
      long word = words[runStart];
      int runEnd = runStart + 1;
      while (runEnd < end && words[runEnd] == word) {
        runEnd++;
      }
      if (values[key] instanceof BytesVector && ((word ^ flip) & 0xFF) > BYTES_PER_WORD) {
        sortValues(key, offset + BYTES_PER_WORD, runStart, runEnd);
      } else {
        sortByKey(key + 1, runStart, runEnd);
      }
      runStart = runEnd;
    }
  }

  /** Returns false for values that have no such words. */
  private boolean fillWords(FlatVector column, int offset, long flip, int start, int end) {
    if (column instanceof BytesVector bytes && offset < DEEPEST_BYTE) {
      // Seven bytes, then how many are left, so that a prefix sorts before what it is a prefix of.
      for (int i = start; i < end; i++) {
        int left = bytes.lengths()[rows[i]] - offset;
        long chunk =
            Bytes.partialLongAt(
                bytes.data(), bytes.starts()[rows[i]] + offset, Math.min(left, BYTES_PER_WORD));
        words[i] = (Long.reverseBytes(chunk) | Math.min(left, BYTES_PER_WORD + 1)) ^ flip;
      }
    } else if (column instanceof DoubleVector doubles) {
      for (int i = start; i < end; i++) {
        words[i] = DoubleVector.orderedBits(doubles.values()[rows[i]]) ^ Long.MIN_VALUE ^ flip;
      }
    } else if (column instanceof LongVector
        || (column instanceof WideVector wide && wide.high() == null)) {
      long[] longs =
          column instanceof LongVector narrow ? narrow.values() : ((WideVector) column).low();
      for (int i = start; i < end; i++) {
        words[i] = longs[rows[i]] ^ Long.MIN_VALUE ^ flip;
      }
    } else {
      return false;
    }
    return true;
  }

  private void sortWords(int start, int end) {
    if (end - start <= INSERTION_SORT_ROWS) {
      insertionSort(start, end);
      return;
    }
    Apart.run(() -> radixSort(start, end));
  }

  /** Sorts by the highest byte in which the words differ, and then each run by the lower ones. */
  private void radixSort(int start, int end) {
    context.checkCancelled();
    long differing = 0;
    for (int i = start; i < end; i++) {
      differing |= words[i] ^ words[start];
    }
    if (differing == 0) {
      return;
    }
    int shift = Math.max(0, Long.SIZE - Byte.SIZE - Long.numberOfLeadingZeros(differing));
    Arrays.fill(counts, 0);
    for (int i = start; i < end; i++) {
      counts[(int) (words[i] >>> shift) & 0xFF]++;
    }
    int[] next = new int[counts.length];
    for (int digit = 1; digit < next.length; digit++) {
      next[digit] = next[digit - 1] + counts[digit - 1];
    }
    for (int i = start; i < end; i++) {
      int target = next[(int) (words[i] >>> shift) & 0xFF]++;
      spareWords[target] = words[i];
      spareRows[target] = rows[i];
    }
    System.arraycopy(spareWords, 0, words, start, end - start);
    System.arraycopy(spareRows, 0, rows, start, end - start);
    for (int digit = 0; shift > 0 && digit < next.length; digit++) {
      sortWords(start + (digit == 0 ? 0 : next[digit - 1]), start + next[digit]);
    }
  }

  private void insertionSort(int start, int end) {
    for (int i = start + 1; i < end; i++) {
      long word = words[i];
      int row = rows[i];
      int place = i;
      for (; place > start && Long.compareUnsigned(words[place - 1], word) > 0; place--) {
        words[place] = words[place - 1];
        rows[place] = rows[place - 1];
      }
      words[place] = word;
      rows[place] = row;
    }
  }

  private void sortByComparing(int firstKey, int start, int end) {
    Comparator<Integer> order =
        (left, right) -> {
          context.checkCancelled();
          int result = 0;
          for (int key = firstKey; result == 0 && key < values.length; key++) {
            result = Ordering.compare(keys.get(key), values[key], left, values[key], right);
          }
          return result;
        };
    int[] sorted =
        Arrays.stream(rows, start, end).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
    System.arraycopy(sorted, 0, rows, start, sorted.length);
  }
}
