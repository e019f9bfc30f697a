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
   * Like {@link #COPIES}, for a copy that completes the word which a short literal began. In place
   * of the length is that literal's tag.
   */
  private static final int[] WORD_ENDS = new int[256];

  /** In {@link #WORD_ENDS}: the tag is of no such copy. */
  private static final int NO_WORD = 0x8000;

  private static final int LONGEST_COPY = 64;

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
      WORD_ENDS[tag] = wordEnd(tag);
    }
    for (int distance = 1; distance < Long.BYTES; distance++) {
      for (int at = 0; at < Long.BYTES; at += distance) {
        REPEATERS[distance] |= 1L << (Byte.SIZE * at);
      }
    }
  }

  private Snappy() {}

  private static int wordEnd(int tag) {
    int literal = Long.BYTES - (COPIES[tag] & 0xff);
    if ((tag & 3) == LITERAL || (tag & 3) == FAR_COPY || literal < 1 || literal > 4) {
      return NO_WORD;
    }
    return (COPIES[tag] & ~0xff) | (literal - 1) << 2;
  }

  /**
   * Returns the number of bytes that it wrote.
   *
   * @param ofLongs whether the page probably holds numbers of eight bytes, which is only a hint
   */
  static int decompress(PageCursor in, PageCursor out, boolean ofLongs) {
    in.readVarint();
    int start = out.position;
    // Longs that shrank further than this are mostly repeats, which make long copies.
    if (ofLongs && in.end - in.position > (out.end - start) / 3) {
      while (in.position < in.end) {
        decodeWords(in, out);
        decodeElements(in, out, in.position + 1);
      }
    } else {
      decodeElements(in, out, in.end);
    }
    check(in.position == in.end, "a compressed page ends in the middle of an element");
    return out.position - start;
  }

  /**
   * A column of longs is mostly a few new bytes and a copy of the upper ones, over and over. This
   * makes each such pair with one store, until it meets anything else or nears the end.
   */
  private static void decodeWords(PageCursor input, PageCursor output) {
    byte[] in = input.data;
    byte[] out = output.data;
    int from = input.position;
    int to = output.position;
    int lastFrom = input.end - Long.BYTES;
    while (from < lastFrom) {
      long word = longAt(in, from);
      int tag = (int) word & 0xff;
      // Twice the tag of a short literal is the bits after its first byte. Shifts ignore the rest.
      int moreBits = (int) word << 1;
      int next = (int) (word >>> 16 >>> moreBits);
      int copy = WORD_ENDS[next & 0xff];
      int distance = distance(copy, next);
      if ((copy & (NO_WORD | 0xff)) != tag || distance < Long.BYTES || distance > to) {
        break;
      }
      long literal = word >>> 8;
      long value = ((longAt(out, to - distance) ^ literal) & (-256L << moreBits)) ^ literal;
      putLong(out, to, value);
      to += Long.BYTES;
      from = (from + (tag >>> 2) + 3) + (next & 3);
    }
    input.position = from;
    output.position = to;
  }

  /** How far back a near or medium copy reaches, given its table's entry and its first bytes. */
  private static int distance(int copy, int bytes) {
    return (copy & 0x700) | ((bytes >>> 8) & (copy >>> 16));
  }

  /** Repeats a word as far as any copy could, which is cheaper than a loop of unknown length. */
  private static void fill(byte[] out, int to, long value) {
    for (int at = 0; at < LONGEST_COPY; at += Long.BYTES) {
      putLong(out, to + at, value);
    }
  }

  /** Decodes the elements that start before {@code end}. */
  private static void decodeElements(PageCursor input, PageCursor output, int end) {
    byte[] in = input.data;
    byte[] out = output.data;
    int from = input.position;
    int to = output.position;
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
        // A short literal is mostly followed by a copy, and one load has both.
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
      int distance = distance(copy, (int) word);
      if (kind == FAR_COPY) {
        distance = intAt(in, from + 1);
        from++;
      }
      from += kind + 1;
      copy(out, to, distance, length);
      to += length;
    }
    input.position = from;
    output.position = to;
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
    } else if (distance == Long.BYTES && to < out.length - LONGEST_COPY) {
      fill(out, to, first);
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
