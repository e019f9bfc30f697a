package io.enginesql.vector;

/** The hash functions of joins, grouping and shuffles. Nothing stores their results. */
public final class Hashing {
  public static final long NULL = 0x5bd1e9955bd1e995L;

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private Hashing() {}

  /** Spreads a value over all 64 bits. */
  public static long mix(long value) {
    long product = (value ^ (value >>> 32)) * GOLDEN;
    return (product ^ (product >>> 29)) * 0xBF58476D1CE4E5B9L;
  }

  public static long combine(long hash, long next) {
    return (Long.rotateLeft(hash, 23) + next) * GOLDEN;
  }

  public static long bytes(byte[] data, int start, int length) {
    long hash = length;
    int position = start;
    int end = start + length;
    for (; position + Long.BYTES <= end; position += Long.BYTES) {
      hash = (hash ^ Bytes.longAt(data, position)) * GOLDEN;
      hash ^= hash >>> 32;
    }
    return mix(hash * GOLDEN ^ Bytes.partialLongAt(data, position, end - position));
  }
}
