package io.enginesql.vector;

import io.enginesql.vector.internal.Apart;

/** Selection vectors: arrays of row numbers. */
public final class Selections {
  private static final int[] FIRST_ROWS = range(0, 1 << 13);

  private Selections() {}

  /**
   * An array that starts with the rows 0 to {@code count - 1}. It may be shared, and must not be
   * changed.
   */
  public static int[] firstRows(int count) {
    return count <= FIRST_ROWS.length ? FIRST_ROWS : all(count);
  }

  /** The rows 0 to {@code count - 1}. */
  public static int[] all(int count) {
    return range(0, count);
  }

  public static int[] range(int start, int count) {
    int[] rows = new int[count];
    for (int i = 0; i < count; i++) {
      rows[i] = start + i;
    }
    return rows;
  }

  /** The entries of {@code source} at the given positions. */
  public static int[] gather(int[] source, int[] positions, int count) {
    return Apart.get(
        () -> {
          int[] gathered = new int[count];
          for (int i = 0; i < count; i++) {
            gathered[i] = source[positions[i]];
          }
          return gathered;
        });
  }

  /** The rows below {@code size} that are not among the first {@code count} ascending rows. */
  public static int[] complement(int[] rows, int count, int size) {
    byte[] taken = new byte[size];
    for (int i = 0; i < count; i++) {
      taken[rows[i]] = 1;
    }
    int[] others = new int[size - count];
    for (int row = 0, found = 0; found < others.length; row++) {
      others[found] = row;
      found += 1 - taken[row];
    }
    return others;
  }
}
