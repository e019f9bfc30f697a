package io.enginesql.source.internal.text;

import io.enginesql.vector.Bytes;

/** Checks UTF-8. */
final class Utf8 {
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Utf8() {}

  /** The position of the first sequence that is invalid or cut off, or else {@code end}. */
  static int firstInvalid(byte[] data, int start, int end) {
    int at = start;
    while (at < end) {
      if (at <= end - 2 * Long.BYTES
          && ((Bytes.longAt(data, at) | Bytes.longAt(data, at + Long.BYTES)) & HIGH_BITS) == 0) {
        at += 2 * Long.BYTES;
      } else {
        int length = sequenceLength(data, at, end);
        if (length == 0) {
          return at;
        }
        at += length;
      }
    }
    return end;
  }

  /** The bytes of the character at a position, or zero if there is no valid one. */
  static int sequenceLength(byte[] data, int at, int end) {
    int lead = data[at] & 0xff;
    if (lead < 0x80) {
      return 1;
    }
    int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc2 || lead > 0xf4 || length > end - at) {
      return 0;
    }
    for (int i = 1; i < length; i++) {
      if ((data[at + i] & 0xc0) != 0x80) {
        return 0;
      }
    }
    int second = data[at + 1] & 0xff;
    boolean overlong = (lead == 0xe0 && second < 0xa0) || (lead == 0xf0 && second < 0x90);
    boolean notCharacter = (lead == 0xed && second >= 0xa0) || (lead == 0xf4 && second >= 0x90);
    return overlong || notCharacter ? 0 : length;
  }
}
