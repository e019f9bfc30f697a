package io.enginesql.exec.internal.join;

import io.enginesql.exec.internal.hash.KeyTable;
import io.enginesql.vector.Selections;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Goes through the pairs that one batch of left rows forms with the table's rows of equal key, some
 * at a time.
 */
final class Matches {
  private final JoinTable table;
  private final int[] numbers;
  private final int limit;
  private int nextRow;
  private int nextOffset;

  /** Pairs of row numbers, ascending on the left. */
  record Pairs(int[] left, int[] right, int count) {
    Pairs select(int[] positions, int kept) {
      return kept == count
          ? this
          : new Pairs(
              Selections.gather(left, positions, kept),
              Selections.gather(right, positions, kept),
              kept);
    }
  }

  /** The numbers are those of the left rows' keys. */
  Matches(JoinTable table, int[] numbers, int limit) {
    this.table = table;
    this.numbers = numbers;
    this.limit = limit;
  }

  boolean hasNext() {
    return nextRow < numbers.length;
  }

  /** All pairs of the left rows before this one have been given. */
  int finishedRows() {
    return nextRow;
  }

  /**
   * Passes over the remaining pairs of the row that is half done, if the test says that they are
   * not needed.
   */
  void skipCurrentRowIf(IntPredicate settled) {
    if (hasNext() && settled.test(nextRow)) {
      nextRow++;
      nextOffset = 0;
    }
  }

  Pairs next() {
    if (table.isUnique()) {
      int[] left = new int[numbers.length];
      int count = found(numbers, left);
      nextRow = numbers.length;
      return new Pairs(
          left, count == numbers.length ? numbers : Selections.gather(numbers, left, count), count);
    }
    int[] left = new int[Math.min(limit, 4 * numbers.length)];
    int[] right = new int[left.length];
    int count = 0;
    for (; nextRow < numbers.length; nextRow++, nextOffset = 0) {
      int number = numbers[nextRow];
      if (number == KeyTable.ABSENT) {
        continue;
      }
      int start = table.start(number) + nextOffset;
      int wanted = table.start(number + 1) - start;
      int taken = Math.min(wanted, limit - count);
      if (count + taken > left.length) {
        left = Arrays.copyOf(left, limit);
        right = Arrays.copyOf(right, limit);
      }
      for (int i = 0; i < taken; i++, count++) {
        left[count] = nextRow;
        right[count] = table.member(start + i);
      }
      if (taken < wanted) {
        nextOffset += taken;
        break;
      }
    }
    return new Pairs(left, right, count);
  }

  /** Lists the rows whose key was found. */
  static int found(int[] numbers, int[] rows) {
    int count = 0;
    for (int row = 0; row < numbers.length; row++) {
      rows[count] = row;
      count += ~numbers[row] >>> 31;
    }
    return count;
  }
}
