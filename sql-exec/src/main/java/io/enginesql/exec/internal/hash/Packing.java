package io.enginesql.exec.internal.hash;

import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.internal.Hashing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Folds the codes of a key into one long. While the ranges of the columns allow, that long is a
 * mixed-radix number and identifies the key; otherwise it is only a hash.
 */
final class Packing {
  private static final double LARGEST_EXACT = 0x1p62;

  private final long[] lows;
  private final long[] spans;
  private final double combinations;

  /** Covers the given ranges, and as much again if more keys are expected. */
  Packing(LongRange[] ranges, boolean withRoom) {
    lows = new long[ranges.length];
    spans = new long[ranges.length];
    double product = 1;
    for (int column = 0; column < ranges.length; column++) {
      LongRange range = ranges[column];
      long span = range.isEmpty() ? 0 : range.high() - range.low() + 1;
      // Keys tend to ascend, so most of the room is above.
      lows[column] = range.low() - (withRoom ? span / 8 : 0);
      spans[column] = span * (withRoom ? 2 : 1);
      product *= range.span() * (withRoom ? 2 : 1) + 1;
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

  /**
   * Writes the fold of each row, or -1 if a code is outside its range, and returns whether none is.
   */
  boolean fold(LongVector[] codes, int rows, long[] folds) {
    Arrays.fill(folds, 0, rows, 0);
    long weight = 1;
    long outside = 0;
    for (int column = 0; column < codes.length; column++) {
      long[] values = codes[column].values();
      long[] nulls = codes[column].nulls();
      if (!isExact()) {
        addToHashes(values, nulls, rows, folds);
      } else if (nulls == null) {
        outside = addDigits(values, lows[column], spans[column], weight, rows, folds);
      } else {
        outside = addDigits(values, nulls, lows[column], spans[column], weight, rows, folds);
      }
      weight *= spans[column] + 1;
    }
    return outside >= 0;
  }

  /** Returns a negative number if any row is outside so far. */
  private static long addDigits(
      long[] values, long low, long span, long weight, int rows, long[] folds) {
    long any = 0;
    for (int row = 0; row < rows; row++) {
      long digit = values[row] - low;
      long before = folds[row];
      long after = (before + (digit + 1) * weight) | ((before | digit | (span - 1 - digit)) >> 63);
      folds[row] = after;
      any |= after;
    }
    return any;
  }

  /** Null is the digit 0. */
  private static long addDigits(
      long[] values, long[] nulls, long low, long span, long weight, int rows, long[] folds) {
    long any = 0;
    for (int row = 0; row < rows; row++) {
      long present = ((nulls[row >>> 6] >>> row) & 1) - 1;
      long digit = values[row] - low;
      long before = folds[row];
      long after =
          (before + ((digit + 1) & present) * weight)
              | ((before | ((digit | (span - 1 - digit)) & present)) >> 63);
      folds[row] = after;
      any |= after;
    }
    return any;
  }

  private static void addToHashes(long[] values, long @Nullable [] nulls, int rows, long[] folds) {
    for (int row = 0; row < rows; row++) {
      folds[row] =
          Hashing.combine(folds[row], Nulls.isSet(nulls, row) ? Hashing.NULL : values[row]);
    }
  }
}
