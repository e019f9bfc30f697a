package io.enginesql.function.internal.string;

import io.enginesql.vector.Bytes;

/** Counts and skips characters in UTF-8. A byte that cannot start a character counts as one. */
public final class Utf8 {
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Utf8() {}

  /** The number of bytes in the character that starts with this one. */
  public static int width(byte first) {
    int lead = first & 0xFF;
    if (lead < 0xC2 || lead > 0xF4) {
      return 1;
    }
    if (lead < 0xE0) {
      return 2;
    }
    return lead < 0xF0 ? 3 : 4;
  }

  /** Where the character after the one at {@code position} starts. */
  public static int next(byte[] data, int position, int end) {
    return Math.min(end, position + width(data[position]));
  }

  public static int count(Bytes text) {
    return count(text.data(), text.start(), text.length());
  }

  public static int count(byte[] data, int start, int length) {
    if (isAscii(data, start, length)) {
      return length;
    }
    int characters = 0;
    for (int position = start; position < start + length; position += width(data[position])) {
      characters++;
    }
    return characters;
  }

  /** The position that many characters on, or the end. */
  public static int skip(byte[] data, int start, int end, long characters) {
    int position = start;
    for (long left = characters; left > 0 && position < end; left--) {
      position += width(data[position]);
    }
    return Math.min(position, end);
  }

  public static boolean isAscii(byte[] data, int start, int length) {
    long seen = 0;
    int offset = 0;
    for (; offset + Long.BYTES <= length; offset += Long.BYTES) {
      seen |= Bytes.longAt(data, start + offset);
    }
    return ((seen | Bytes.partialLongAt(data, start + offset, length - offset)) & HIGH_BITS) == 0;
  }

  /** The first position from {@code from} on at which the text's array holds the part, or -1. */
  static int find(Bytes text, Bytes part, int from) {
    for (int position = from; position <= text.end() - part.length(); position++) {
      if (holds(text, position, part)) {
        return position;
      }
    }
    return -1;
  }

  /** The last position up to {@code from} at which the text's array holds the part, or -1. */
  static int findLast(Bytes text, Bytes part, int from) {
    for (int position = Math.min(from, text.end() - part.length());
        position >= text.start();
        position--) {
      if (holds(text, position, part)) {
        return position;
      }
    }
    return -1;
  }

  private static boolean holds(Bytes text, int position, Bytes part) {
    return part.length() == 0
        || (text.data()[position] == part.byteAt(0)
            && Bytes.equal(text.data(), position, part.data(), part.start(), part.length()));
  }
}
