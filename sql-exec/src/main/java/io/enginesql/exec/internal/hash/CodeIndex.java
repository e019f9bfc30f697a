package io.enginesql.exec.internal.hash;

import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.vector.LongBuilder;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.internal.Apart;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct tuples of longs. Their fold indexes an array while the tuples are dense enough,
 * and a hash table with linear probing otherwise. The index is rebuilt whenever a tuple falls
 * outside the ranges seen so far.
 */
final class CodeIndex {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final int SMALL_ARRAY = 1 << 12;
  private static final int MEDIUM_ARRAY = 1 << 20;
  private static final int LARGEST_ARRAY = 1 << 28;
  private static final int ENTRIES_PER_KEY_WORTH_AN_ARRAY = 24;

  private final LongBuilder[] stored;
  private final int expectedSize;
  private LongVector[] codes;
  private Packing packing;
  private int size;
  private long rowsSeen;
  // Both hold a number plus one, so that zero means none. The array is indexed by the fold plus
  // one.
  private int @Nullable [] array = new int[2];
  private int[] slots = new int[0];
  // With the hash table: the fold of each tuple, by its number.
  private long[] storedFolds = new long[0];
  private long[] folds = new long[0];
  private int[] newRows = new int[0];

  CodeIndex(int width, int expectedSize) {
    this.expectedSize = expectedSize;
    stored = new LongBuilder[width];
    Arrays.setAll(stored, column -> new LongBuilder(expectedSize));
    codes = snapshot();
    packing = new Packing(ranges(codes), false);
  }

  int size() {
    return size;
  }

  LongVector codes(int column) {
    return codes[column];
  }

  long retainedBytes() {
    long bytes = 4L * (array == null ? slots.length : array.length) + 8L * storedFolds.length;
    for (LongVector column : codes) {
      bytes += column.retainedBytes();
    }
    return bytes;
  }

  void insert(LongVector[] tuples, int rows, int[] numbers) {
    if (folds.length < rows) {
      folds = new long[rows];
      newRows = new int[rows];
    }
    rowsSeen += rows;
    boolean covered = packing.fold(tuples, rows, folds);
    if (!covered || (array == null && size + rows > storedFolds.length)) {
      Apart.run(() -> rebuild(covered ? packing : new Packing(ranges(tuples), size > 0), rows));
      packing.fold(tuples, rows, folds);
    }
    int added =
        array != null ? placeInArray(array, rows, numbers) : placeInTable(tuples, rows, numbers);
    if (added > 0) {
      for (int column = 0; column < stored.length; column++) {
        stored[column].append(tuples[column], newRows, added);
      }
      size += added;
      codes = snapshot();
    }
  }

  /** Safe in any number of threads, each with its own room for the folds. */
  void find(LongVector[] tuples, int rows, long[] room, int[] numbers) {
    packing.fold(tuples, rows, room);
    if (array != null) {
      findInArray(array, room, rows, numbers);
    } else {
      findInTable(tuples, room, rows, numbers);
    }
  }

  private static void findInArray(int[] direct, long[] wanted, int rows, int[] numbers) {
    for (int row = 0; row < rows; row++) {
      numbers[row] = direct[(int) wanted[row] + 1] - 1;
    }
  }

  private void findInTable(LongVector[] tuples, long[] wanted, int rows, int[] numbers) {
    int[] table = slots;
    long[] known = storedFolds;
    boolean exact = packing.isExact();
    // All first slots are fetched before any is looked at, so that their cache misses overlap.
    for (int row = 0; row < rows; row++) {
      numbers[row] = table[home(wanted[row], table)] - 1;
    }
    for (int row = 0; row < rows; row++) {
      int number = numbers[row];
      int slot = home(wanted[row], table);
      while (number >= 0
          && (known[number] != wanted[row] || (!exact && !equal(tuples, row, codes, number)))) {
        slot = (slot + 1) & (table.length - 1);
        number = table[slot] - 1;
      }
      numbers[row] = number;
    }
  }

  /**
   * Finds or adds each tuple, lists the rows at which new ones first appear, and returns how many
   * those are.
   */
  private int placeInArray(int[] direct, int rows, int[] numbers) {
    long[] wanted = folds;
    int added = 0;
    for (int row = 0; row < rows; row++) {
      int slot = (int) wanted[row] + 1;
      if (direct[slot] == 0) {
        newRows[added++] = row;
        direct[slot] = size + added;
      }
      numbers[row] = direct[slot] - 1;
    }
    return added;
  }

  private int placeInTable(LongVector[] tuples, int rows, int[] numbers) {
    int[] table = slots;
    long[] known = storedFolds;
    boolean exact = packing.isExact();
    int added = 0;
    for (int row = 0; row < rows; row++) {
      long fold = folds[row];
      int slot = home(fold, table);
      int number = table[slot] - 1;
      while (number >= 0 && (known[number] != fold || (!exact && !isTuple(number, tuples, row)))) {
        slot = (slot + 1) & (table.length - 1);
        number = table[slot] - 1;
      }
      if (number < 0) {
        number = size + added;
        Cancellation.checkAt(number);
        newRows[added++] = row;
        known[number] = fold;
        table[slot] = number + 1;
      }
      numbers[row] = number;
    }
    return added;
  }

  /** A tuple that this batch added is not stored yet, and is found in the batch itself. */
  private boolean isTuple(int number, LongVector[] tuples, int row) {
    return number < size
        ? equal(tuples, row, codes, number)
        : equal(tuples, row, tuples, newRows[number - size]);
  }

  private void rebuild(Packing replacement, int moreRows) {
    packing = replacement;
    long expected = Math.max(expectedSize, (long) size + moreRows);
    long worthAnArray =
        Math.max(
            SMALL_ARRAY,
            Math.min(
                64 * rowsSeen,
                Math.min(LARGEST_ARRAY, MEDIUM_ARRAY + ENTRIES_PER_KEY_WORTH_AN_ARRAY * expected)));
    boolean direct = packing.combinations() <= worthAnArray;
    int capacity = Math.toIntExact(Math.max(expected, 2L * size));
    long[] known = new long[direct ? size : capacity];
    packing.fold(codes, size, known);
    array = direct ? fillArray(known, new int[(int) packing.combinations() + 1]) : null;
    slots =
        direct
            ? new int[0]
            : fillTable(
                known,
                new int[Math.multiplyExact(Integer.highestOneBit(Math.max(1, capacity)), 4)]);
    storedFolds = direct ? new long[0] : known;
  }

  private int[] fillArray(long[] known, int[] direct) {
    for (int number = 0; number < size; number++) {
      direct[(int) known[number] + 1] = number + 1;
    }
    return direct;
  }

  private int[] fillTable(long[] known, int[] table) {
    for (int number = 0; number < size; number++) {
      Cancellation.checkAt(number);
      int slot = home(known[number], table);
      while (table[slot] != 0) {
        slot = (slot + 1) & (table.length - 1);
      }
      table[slot] = number + 1;
    }
    return table;
  }

  /** The ranges of the stored tuples and the given ones together. */
  private LongRange[] ranges(LongVector[] tuples) {
    LongRange[] ranges = new LongRange[tuples.length];
    Arrays.setAll(
        ranges, column -> LongRange.of(codes[column]).union(LongRange.of(tuples[column])));
    return ranges;
  }

  private LongVector[] snapshot() {
    LongVector[] columns = new LongVector[stored.length];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = stored[column].build();
    }
    return columns;
  }

  private static int home(long fold, int[] table) {
    return (int)
        (((fold ^ (fold >>> 31)) * GOLDEN) >>> Long.numberOfLeadingZeros(table.length - 1));
  }

  private static boolean equal(LongVector[] left, int leftRow, LongVector[] right, int rightRow) {
    for (int column = 0; column < left.length; column++) {
      boolean isNull = left[column].isNull(leftRow);
      if (isNull != right[column].isNull(rightRow)
          || (!isNull && left[column].values()[leftRow] != right[column].values()[rightRow])) {
        return false;
      }
    }
    return true;
  }
}
