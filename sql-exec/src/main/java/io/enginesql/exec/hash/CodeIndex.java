package io.enginesql.exec.hash;

import static java.util.Objects.requireNonNull;

import io.enginesql.vector.LongBuilder;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Vector;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct tuples of longs. Their fold indexes an array while the tuples are dense enough,
 * and a hash table with linear probing otherwise. The index is rebuilt whenever a tuple falls
 * outside the ranges seen so far.
 */
final class CodeIndex {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final int SMALL_ARRAY = 1 << 12;
  private static final int MEDIUM_ARRAY = 1 << 22;
  private static final int LARGEST_ARRAY = 1 << 28;

  private final LongBuilder[] stored;
  private LongVector[] codes;
  private Packing packing;
  private int size;
  private long rowsSeen;
  // Either holds a number plus one, so that zero means none. The array is indexed by the fold plus
  // one.
  private int @Nullable [] array;
  private long[] foldsAndNumbers = new long[0];

  CodeIndex(int width) {
    stored = new LongBuilder[width];
    Arrays.setAll(stored, column -> new LongBuilder(0));
    codes = snapshot();
    packing = new Packing(width, List.of(), false);
    array = new int[2];
  }

  int size() {
    return size;
  }

  LongVector codes(int column) {
    return codes[column];
  }

  long retainedBytes() {
    return (array == null ? 0 : 4L * array.length)
        + 8L * foldsAndNumbers.length
        + Arrays.stream(codes).mapToLong(Vector::retainedBytes).sum();
  }

  int[] insert(LongVector[] tuples, int rows) {
    if (tuples.length == 0) {
      size = Math.max(size, Math.min(rows, 1));
      requireNonNull(array)[1] = size;
      return new int[rows];
    }
    rowsSeen += rows;
    long[] folds = new long[rows];
    boolean covered = packing.fold(tuples, rows, folds);
    if (!covered || (array == null && 4L * (size + rows) > foldsAndNumbers.length)) {
      rebuild(
          covered ? packing : new Packing(tuples.length, List.of(codes, tuples), size > 0), rows);
      Arrays.fill(folds, 0);
      packing.fold(tuples, rows, folds);
    }
    int first = size;
    int[] numbers = new int[rows];
    int[] newRows = new int[rows];
    place(tuples, folds, numbers, newRows);
    if (size > first) {
      for (int column = 0; column < stored.length; column++) {
        stored[column].append(tuples[column], newRows, size - first);
      }
      codes = snapshot();
    }
    return numbers;
  }

  int[] find(LongVector[] tuples, int rows) {
    long[] folds = new long[rows];
    packing.fold(tuples, rows, folds);
    int[] numbers = new int[rows];
    int[] direct = array;
    if (direct != null) {
      for (int row = 0; row < rows; row++) {
        numbers[row] = direct[(int) folds[row] + 1] - 1;
      }
      return numbers;
    }
    long[] table = foldsAndNumbers;
    boolean exact = packing.isExact();
    for (int row = 0; row < rows; row++) {
      int slot = home(folds[row], table);
      while (table[slot + 1] != 0
          && (table[slot] != folds[row]
              || (!exact && !equal(tuples, row, codes, (int) table[slot + 1] - 1)))) {
        slot = (slot + 2) & (table.length - 1);
      }
      numbers[row] = (int) table[slot + 1] - 1;
    }
    return numbers;
  }

  /** Finds or adds each tuple, and lists the rows at which new ones first appear. */
  private void place(LongVector[] tuples, long[] folds, int[] numbers, int[] newRows) {
    int first = size;
    int next = size;
    int[] direct = array;
    if (direct != null) {
      for (int row = 0; row < folds.length; row++) {
        int slot = (int) folds[row] + 1;
        if (direct[slot] == 0) {
          newRows[next - first] = row;
          direct[slot] = ++next;
        }
        numbers[row] = direct[slot] - 1;
      }
    } else {
      long[] table = foldsAndNumbers;
      boolean exact = packing.isExact();
      for (int row = 0; row < folds.length; row++) {
        int slot = home(folds[row], table);
        while (table[slot + 1] != 0
            && (table[slot] != folds[row]
                || (!exact && !isTuple((int) table[slot + 1] - 1, tuples, row, newRows)))) {
          slot = (slot + 2) & (table.length - 1);
        }
        if (table[slot + 1] == 0) {
          newRows[next - first] = row;
          table[slot] = folds[row];
          table[slot + 1] = ++next;
        }
        numbers[row] = (int) table[slot + 1] - 1;
      }
    }
    size = next;
  }

  /** A tuple that this batch added is not stored yet, and is found in the batch itself. */
  private boolean isTuple(int number, LongVector[] tuples, int row, int[] newRows) {
    return number < size
        ? equal(tuples, row, codes, number)
        : equal(tuples, row, tuples, newRows[number - size]);
  }

  private void rebuild(Packing replacement, int moreRows) {
    packing = replacement;
    long[] folds = new long[size];
    packing.fold(codes, size, folds);
    long expected = (long) size + moreRows;
    long worthAnArray =
        Math.max(
            SMALL_ARRAY,
            Math.min(64 * rowsSeen, Math.min(LARGEST_ARRAY, MEDIUM_ARRAY + 16 * expected)));
    if (packing.combinations() <= worthAnArray) {
      array = new int[(int) packing.combinations() + 1];
      foldsAndNumbers = new long[0];
      for (int number = 0; number < size; number++) {
        array[(int) folds[number] + 1] = number + 1;
      }
      return;
    }
    array = null;
    long[] table = new long[Math.toIntExact(Long.highestOneBit(expected) * 8)];
    for (int number = 0; number < size; number++) {
      int slot = home(folds[number], table);
      while (table[slot + 1] != 0) {
        slot = (slot + 2) & (table.length - 1);
      }
      table[slot] = folds[number];
      table[slot + 1] = number + 1;
    }
    foldsAndNumbers = table;
  }

  private LongVector[] snapshot() {
    return Arrays.stream(stored).map(LongBuilder::build).toArray(LongVector[]::new);
  }

  private static int home(long fold, long[] table) {
    return (int) (((fold ^ (fold >>> 31)) * GOLDEN) >>> Long.numberOfLeadingZeros(table.length - 1))
        & ~1;
  }

  private static boolean equal(LongVector[] left, int leftRow, LongVector[] right, int rightRow) {
    for (int column = 0; column < left.length; column++) {
      if (left[column].compare(leftRow, right[column], rightRow) != 0) {
        return false;
      }
    }
    return true;
  }
}
