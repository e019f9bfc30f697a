package io.enginesql.exec.hash;

import io.enginesql.vector.Hashing;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import java.util.List;

/**
 * Folds the codes of a key into one long. While the ranges of the columns allow, that long is a
 * mixed-radix number and identifies the key; otherwise it is only a hash.
 */
final class Packing {
  /** The fold of a key with a code outside its column's range. */
  static final long OUTSIDE = -1;

  private static final double LARGEST_EXACT = 0x1p62;

  private final long[] lows;
  private final long[] spans;
  private final double combinations;

  /**
   * Covers the codes in all the given lists of columns, with room on both sides if more are
   * expected.
   */
  Packing(int width, List<LongVector[]> samples, boolean withRoom) {
    lows = new long[width];
    spans = new long[width];
    double product = 1;
    for (int column = 0; column < width; column++) {
      LongRange range = LongRange.EMPTY;
      for (LongVector[] sample : samples) {
        range = range.union(LongRange.of(sample[column]));
      }
      double span = range.span() * (withRoom ? 2 : 1);
      long exactSpan = range.isEmpty() ? 0 : range.high() - range.low() + 1;
      lows[column] = range.low() - (withRoom ? exactSpan / 2 : 0);
      spans[column] = exactSpan * (withRoom ? 2 : 1);
      product *= span + 1;
    }
    combinations = product;
  }

  boolean isExact() {
    return combinations < LARGEST_EXACT;
  }

  /** An exact fold is less than this. */
  double combinations() {
    return combinations;
  }

  /** Writes the fold of each row, and returns whether none is {@link #OUTSIDE}. */
  boolean fold(LongVector[] codes, int rows, long[] folds) {
    if (!isExact()) {
      hash(codes, rows, folds);
      return true;
    }
    long weight = 1;
    long outside = 0;
    for (int column = 0; column < codes.length; column++) {
      outside = addDigits(codes[column], lows[column], spans[column], weight, rows, folds);
      weight *= spans[column] + 1;
    }
    return outside >= 0;
  }

  /** Null is the digit 0. Returns a negative number if any row is outside so far. */
  private static long addDigits(
      LongVector column, long low, long span, long weight, int rows, long[] folds) {
    long[] values = column.values();
    long[] nulls = column.nulls();
    long any = 0;
    for (int row = 0; row < rows; row++) {
      long digit = Nulls.isSet(nulls, row) ? -1 : values[row] - low;
      long outside = Nulls.isSet(nulls, row) ? 0 : digit | (span - 1 - digit);
      long before = folds[row];
      long after = (before + (digit + 1) * weight) | ((before | outside) >> 63);
      folds[row] = after;
      any |= after;
    }
    return any;
  }

  private static void hash(LongVector[] codes, int rows, long[] folds) {
    for (LongVector column : codes) {
      long[] values = column.values();
      long[] nulls = column.nulls();
      for (int row = 0; row < rows; row++) {
        folds[row] =
            Hashing.combine(folds[row], Nulls.isSet(nulls, row) ? Hashing.NULL : values[row]);
      }
    }
  }
}
