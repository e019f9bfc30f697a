package io.enginesql.vector.internal;

import io.enginesql.vector.Bytes;

/** The published XXH64 hash, for formats and functions that prescribe it. */
public final class XxHash64 {
  private static final long PRIME_1 = 0x9E3779B185EBCA87L;
  private static final long PRIME_2 = 0xC2B2AE3D27D4EB4FL;
  private static final long PRIME_3 = 0x165667B19E3779F9L;
  private static final long PRIME_4 = 0x85EBCA77C2B2AE63L;
  private static final long PRIME_5 = 0x27D4EB2F165667C5L;
  private static final int STRIPE = 32;

  private XxHash64() {}

  public static long hash(byte[] data, int start, int length, long seed) {
    int at = start;
    int end = start + length;
    long hash = seed + PRIME_5;
    if (length >= STRIPE) {
      long[] lanes = {seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1};
      for (; end - at >= STRIPE; at += STRIPE) {
        for (int lane = 0; lane < lanes.length; lane++) {
          lanes[lane] = round(lanes[lane], Bytes.longAt(data, at + lane * Long.BYTES));
        }
      }
      hash =
          Long.rotateLeft(lanes[0], 1)
              + Long.rotateLeft(lanes[1], 7)
              + Long.rotateLeft(lanes[2], 12)
              + Long.rotateLeft(lanes[3], 18);
      for (long lane : lanes) {
        hash = (hash ^ round(0, lane)) * PRIME_1 + PRIME_4;
      }
    }
    hash += length;
    for (; end - at >= Long.BYTES; at += Long.BYTES) {
      hash = mixLong(hash, Bytes.longAt(data, at));
    }
    if (end - at >= Integer.BYTES) {
      hash = mixInt(hash, (int) Bytes.partialLongAt(data, at, Integer.BYTES));
      at += Integer.BYTES;
    }
    for (; at < end; at++) {
      hash = Long.rotateLeft(hash ^ ((data[at] & 0xff) * PRIME_5), 11) * PRIME_1;
    }
    return finish(hash);
  }

  /** The hash of a value's four bytes, least significant first. */
  public static long hashInt(int value, long seed) {
    return finish(mixInt(seed + PRIME_5 + Integer.BYTES, value));
  }

  /** The hash of a value's eight bytes, least significant first. */
  public static long hashLong(long value, long seed) {
    return finish(mixLong(seed + PRIME_5 + Long.BYTES, value));
  }

  private static long mixInt(long hash, int word) {
    return Long.rotateLeft(hash ^ (Integer.toUnsignedLong(word) * PRIME_1), 23) * PRIME_2 + PRIME_3;
  }

  private static long mixLong(long hash, long word) {
    return Long.rotateLeft(hash ^ round(0, word), 27) * PRIME_1 + PRIME_4;
  }

  private static long finish(long mixed) {
    long hash = (mixed ^ (mixed >>> 33)) * PRIME_2;
    hash = (hash ^ (hash >>> 29)) * PRIME_3;
    return hash ^ (hash >>> 32);
  }

  private static long round(long lane, long word) {
    return Long.rotateLeft(lane + word * PRIME_2, 31) * PRIME_1;
  }
}
