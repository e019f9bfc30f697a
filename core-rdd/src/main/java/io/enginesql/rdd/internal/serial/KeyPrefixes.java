package io.enginesql.rdd.internal.serial;

import org.jspecify.annotations.Nullable;

/** Presents encoded keys as series of unsigned 64-bit numbers that sort as the keys do. */
public final class KeyPrefixes {
  private static final int WHOLE = 1 << Tags.SHORT_LONG | 1 << Tags.LONG;
  private static final int TEXT = 1 << Tags.LATIN1 | 1 << Tags.UTF16;

  /** The last byte of a text's prefix counts its characters, or is this if more follow. */
  private static final int MORE = 8;

  private static final int NARROW_CHARS = 7;
  private static final int WIDE_CHARS = 3;

  private final byte[] bytes;
  private final boolean text;
  private final boolean wide;

  private KeyPrefixes(byte[] bytes, int tags) {
    this.bytes = bytes;
    text = (tags & TEXT) != 0;
    wide = (tags & 1 << Tags.UTF16) != 0;
  }

  /** Whether keys that start with this byte have prefixes. */
  public static boolean supports(byte tag) {
    return areOneSortableType(1 << tag);
  }

  private static boolean areOneSortableType(int tags) {
    return (tags & ~WHOLE) == 0
        || (tags & ~TEXT) == 0
        || tags == 1 << Tags.INTEGER
        || tags == 1 << Tags.DOUBLE;
  }

  /** Null unless the keys at the offsets are all Long, all Integer, all Double or all String. */
  public static @Nullable KeyPrefixes of(byte[] bytes, int[] offsets) {
    int tags = 0;
    for (int offset : offsets) {
      tags |= 1 << bytes[offset];
    }
    return areOneSortableType(tags) ? new KeyPrefixes(bytes, tags) : null;
  }

  /** Whether keys that share this prefix have to be told apart by their next one. */
  public boolean continues(long prefix) {
    return text && (prefix & 0xff) == MORE;
  }

  public long prefix(int offset, int round) {
    if (text) {
      return wide ? widePrefix(offset, round) : narrowPrefix(offset, round);
    }
    byte tag = bytes[offset];
    if (tag == Tags.INTEGER || tag == Tags.SHORT_LONG) {
      return (int) Tags.INTS.get(bytes, offset + 1) ^ Long.MIN_VALUE;
    }
    long bits = (long) Tags.LONGS.get(bytes, offset + 1);
    return tag == Tags.DOUBLE && bits < 0 ? ~bits : bits ^ Long.MIN_VALUE;
  }

  private long narrowPrefix(int offset, int round) {
    int left = (int) Tags.INTS.get(bytes, offset + 1) - round * NARROW_CHARS;
    int start = offset + Tags.SIZED_HEADER + round * NARROW_CHARS;
    if (left > NARROW_CHARS) {
      return ((long) Tags.LONGS.get(bytes, start) & ~0xffL) | MORE;
    }
    long prefix = left;
    for (int i = 0; i < left; i++) {
      prefix |= (bytes[start + i] & 0xffL) << (Long.SIZE - Byte.SIZE * (i + 1));
    }
    return prefix;
  }

  private long widePrefix(int offset, int round) {
    int width = bytes[offset] == Tags.UTF16 ? 2 : 1;
    int left = (int) Tags.INTS.get(bytes, offset + 1) / width - round * WIDE_CHARS;
    int start = offset + Tags.SIZED_HEADER + round * WIDE_CHARS * width;
    long prefix = left > WIDE_CHARS ? MORE : left;
    for (int i = 0; i < Math.min(left, WIDE_CHARS); i++) {
      long unit =
          width == 1 ? bytes[start + i] & 0xff : (char) Tags.CHARS.get(bytes, start + 2 * i);
      prefix |= unit << (Long.SIZE - Character.SIZE * (i + 1));
    }
    return prefix;
  }
}
