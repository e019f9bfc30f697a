package io.enginesql.source.internal.parquet.page;

import io.enginesql.vector.BytesVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import org.jspecify.annotations.Nullable;

/** The null rows of a page. A page stores no value for them, so rows and values count apart. */
final class PageNulls {
  private final long[] bits;
  private final int[] nullsBeforeWord;

  private PageNulls(long[] bits) {
    this.bits = bits;
    this.nullsBeforeWord = new int[bits.length];
    for (int word = 1; word < bits.length; word++) {
      nullsBeforeWord[word] = nullsBeforeWord[word - 1] + Long.bitCount(bits[word - 1]);
    }
  }

  /** Reads definition levels of one bit. The result is null if they are one run of values. */
  static @Nullable PageNulls of(HybridDecoder definitions, int rows) {
    long[] zeros = definitions.zeros(rows);
    return zeros == null ? null : new PageNulls(zeros);
  }

  int valuesBefore(int row) {
    return row - nullsBeforeWord[row >>> 6] - Long.bitCount(bits[row >>> 6] & ((1L << row) - 1));
  }

  /** The bitmap of consecutive rows. */
  long[] range(int first, int count) {
    long[] range = Nulls.allocate(count);
    int word = first >>> 6;
    for (int i = 0; i < range.length; i++) {
      range[i] = (bits[word + i] >>> first) | ((bits[word + i + 1] << 1) << ~first);
    }
    range[range.length - 1] &= -1L >>> -count;
    return range;
  }

  /**
   * Replaces rows by the positions of their values, and returns their bitmap. A null row borrows a
   * neighbour's value, which spares the decoders a branch.
   */
  long @Nullable [] toValuePositions(int[] rows, int count, int valueCount) {
    long[] nulls = Nulls.gather(bits, rows, count);
    for (int i = 0; i < count; i++) {
      rows[i] = valuesBefore(rows[i]);
    }
    for (int i = count - 1; i >= 0 && rows[i] == valueCount; i--) {
      rows[i]--;
    }
    return nulls;
  }

  /** Moves the first values of a new vector to the rows that are not null. */
  static void spread(FlatVector vector, int count, long[] nulls) {
    if (vector instanceof BytesVector bytes) {
      spread(bytes.starts(), count, nulls, vector.size());
      spread(bytes.lengths(), count, nulls, vector.size());
    } else if (vector instanceof LongVector longs) {
      spread(longs.values(), count, nulls, vector.size());
    } else {
      spread(((DoubleVector) vector).values(), count, nulls, vector.size());
    }
  }

  /** Moves the first items of an array of any type to the rows that are not null. */
  static void spread(Object array, int count, long[] nulls, int size) {
    int left = count;
    int end = size;
    for (int word = nulls.length - 1; word >= 0; word--) {
      for (long rest = nulls[word]; rest != 0; ) {
        int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(rest);
        rest ^= 1L << bit;
        int row = (word << 6) + bit;
        int length = end - row - 1;
        left -= length;
        System.arraycopy(array, left, array, row + 1, length);
        end = row;
      }
    }
  }
}
