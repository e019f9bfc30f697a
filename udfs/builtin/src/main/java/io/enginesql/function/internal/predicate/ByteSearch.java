package io.enginesql.function.internal.predicate;

import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.vector.Bytes;

/** Finds one string of bytes in others. */
public final class ByteSearch {
  private static final int LONG_NEEDLE = 1024;
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private final byte[] needle;
  private final long firstBytes;
  private final long lastBytes;

  /** The needle must not be empty. */
  public ByteSearch(byte[] needle) {
    this.needle = needle;
    firstBytes = ONES * (needle[0] & 0xFF);
    lastBytes = ONES * (needle[needle.length - 1] & 0xFF);
  }

  public int length() {
    return needle.length;
  }

  /** The first place in a range where the needle is, or -1. */
  public int find(byte[] data, int start, int end) {
    int lastStart = end - needle.length;
    int lastWord = Math.min(lastStart, data.length - needle.length - (Long.BYTES - 1));
    int position = start;
    // Eight places at a time are tested for the needle's first and last byte.
    for (; position <= lastWord; position += Long.BYTES) {
      long misses =
          (Bytes.longAt(data, position) ^ firstBytes)
              | (Bytes.longAt(data, position + needle.length - 1) ^ lastBytes);
      for (long hits = (misses - ONES) & ~misses & HIGH_BITS; hits != 0; hits &= hits - 1) {
        int candidate = position + (Long.numberOfTrailingZeros(hits) >>> 3);
        if (candidate <= lastStart && Bytes.equal(data, candidate, needle, 0, needle.length)) {
          return candidate;
        }
        if (needle.length > LONG_NEEDLE) {
          Cancellation.check();
        }
      }
    }
    for (; position <= lastStart; position++) {
      if (data[position] == needle[0] && Bytes.equal(data, position, needle, 0, needle.length)) {
        return position;
      }
    }
    return -1;
  }
}
