package io.enginesql.vector;

import org.jspecify.annotations.Nullable;

/** Bitmaps in which a set bit marks a null row. A missing bitmap means that no row is null. */
public final class Nulls {
  private Nulls() {}

  public static long[] allocate(int rows) {
    return new long[(rows + 63) >>> 6];
  }

  public static boolean isSet(long @Nullable [] nulls, int row) {
    return nulls != null && (nulls[row >>> 6] & (1L << row)) != 0;
  }

  public static void set(long[] nulls, int row) {
    nulls[row >>> 6] |= 1L << row;
  }

  /** The rows that are null in either bitmap. The result may be one of the arguments. */
  public static long @Nullable [] union(long @Nullable [] left, long @Nullable [] right, int rows) {
    if (left == null || left == right) {
      return right;
    }
    if (right == null) {
      return left;
    }
    long[] both = allocate(rows);
    for (int word = 0; word < both.length; word++) {
      both[word] = left[word] | right[word];
    }
    return both;
  }

  /** The bitmap for the given rows, in their order. */
  public static long @Nullable [] gather(long @Nullable [] nulls, int[] rows, int count) {
    if (nulls == null) {
      return null;
    }
    long[] gathered = allocate(count);
    long any = 0;
    for (int word = 0; word < gathered.length; word++) {
      long bits = 0;
      int end = Math.min(count, (word + 1) << 6);
      for (int i = word << 6; i < end; i++) {
        int row = rows[i];
        bits |= ((nulls[row >>> 6] >>> row) & 1) << i;
      }
      gathered[word] = bits;
      any |= bits;
    }
    return any == 0 ? null : gathered;
  }

  /** Keeps those of the rows that are not null, in place, and returns how many there are. */
  public static int removeNulls(long @Nullable [] nulls, int[] rows, int count) {
    if (nulls == null) {
      return count;
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int row = rows[i];
      rows[kept] = row;
      kept += (int) (~nulls[row >>> 6] >>> row) & 1;
    }
    return kept;
  }
}
