package io.enginesql.source.internal.parquet.page;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;
import static io.enginesql.source.internal.parquet.page.LittleEndian.intAt;
import static io.enginesql.source.internal.parquet.page.LittleEndian.longAt;
import static io.enginesql.source.internal.parquet.page.LittleEndian.putLong;

/**
 * Decompresses Snappy, which is most of the cost of a scan. Both buffers are padded, so it moves
 * whole words and lets the next element overwrite the excess. On pages of integers and of text that
 * makes it two to three times as fast as aircompressor, and faster than the native library.
 */
final class Snappy {
  private static final int LITERAL = 0;
  private static final int NEAR_COPY = 1;
  private static final int FAR_COPY = 3;
  private static final int LONGEST_INLINE_LITERAL = 60;

  /** By tag: a copy's length, the upper bits of its distance, and the mask for the lower ones. */
  private static final int[] COPIES = new int[256];

  /**
   * By distance: what repeats that many bytes through a word, and how many bytes of whole repeats.
   */
  private static final long[] REPEATERS = new long[Long.BYTES];

  private static final int[] STRIDES = {0, 8, 8, 6, 8, 5, 6, 7};

  static {
    for (int tag = 0; tag < COPIES.length; tag++) {
      COPIES[tag] =
          (tag & 3) == NEAR_COPY
              ? 0xff << 16 | (tag >>> 5) << 8 | (((tag >>> 2) & 7) + 4)
              : 0xffff << 16 | ((tag >>> 2) + 1);
    }
    for (int distance = 1; distance < Long.BYTES; distance++) {
      for (int at = 0; at < Long.BYTES; at += distance) {
        REPEATERS[distance] |= 1L << (Byte.SIZE * at);
      }
    }
  }

  private Snappy() {}

  /** Returns the number of bytes that it wrote. */
  static int decompress(PageCursor in, PageCursor out) {
    in.readVarint();
    return decompress(in.data, in.position, in.end, out.data, out.position) - out.position;
  }

  private static int decompress(byte[] in, int start, int end, byte[] out, int outStart) {
    int from = start;
    int to = outStart;
    while (from < end) {
      long word = longAt(in, from);
      if ((word & 3) == LITERAL) {
        int length = (((int) word & 0xff) >>> 2) + 1;
        from++;
        if (length > 4) {
          if (length > LONGEST_INLINE_LITERAL) {
            int bytes = length - LONGEST_INLINE_LITERAL;
            length = ((int) (word >>> 8) & (-1 >>> (-Byte.SIZE * bytes))) + 1;
            from += bytes;
          }
          copyLiteral(in, from, out, to, length);
          from += length;
          to += length;
          continue;
        }
        // A column of numbers is a few new bytes and a copy, over and over. One load has both.
        putLong(out, to, word >>> 8);
        word >>>= Byte.SIZE * (length + 1);
        from += length;
        to += length;
        if ((word & 3) == LITERAL || from >= end) {
          continue;
        }
      }
      int kind = (int) word & 3;
      int copy = COPIES[(int) word & 0xff];
      int length = copy & 0xff;
      int distance = (copy & 0x700) | (((int) word >>> 8) & (copy >>> 16));
      if (kind == FAR_COPY) {
        distance = intAt(in, from + 1);
        from++;
      }
      from += kind + 1;
      copy(out, to, distance, length);
      to += length;
    }
    check(from == end, "a compressed page ends in the middle of an element");
    return to;
  }

  private static void copyLiteral(byte[] in, int from, byte[] out, int to, int length) {
    if (length > 0 && length <= Long.BYTES) {
      putLong(out, to, longAt(in, from));
    } else {
      System.arraycopy(in, from, out, to, length);
    }
  }

  private static void copy(byte[] out, int to, int distance, int length) {
    int source = to - distance;
    long first = longAt(out, source);
    if (distance >= 2 * Long.BYTES) {
      long second = longAt(out, source + Long.BYTES);
      putLong(out, to, first);
      putLong(out, to + Long.BYTES, second);
      if (length > 2 * Long.BYTES) {
        copyRest(out, source, to, 2 * Long.BYTES, length);
      }
    } else if (distance >= Long.BYTES) {
      putLong(out, to, first);
      if (length > Long.BYTES) {
        copyRest(out, source, to, Long.BYTES, length);
      }
    } else {
      repeat(out, to, first, distance, length);
    }
  }

  private static void copyRest(byte[] out, int source, int to, int done, int length) {
    int at = done;
    do {
      putLong(out, to + at, longAt(out, source + at));
      at += Long.BYTES;
    } while (at < length);
  }

  private static void repeat(byte[] out, int to, long first, int distance, int length) {
    check(distance > 0, "a compressed page copies from nowhere");
    long pattern = (first & ((1L << (Byte.SIZE * distance)) - 1)) * REPEATERS[distance];
    int at = 0;
    do {
      putLong(out, to + at, pattern);
      at += STRIDES[distance];
    } while (at < length);
  }
}
