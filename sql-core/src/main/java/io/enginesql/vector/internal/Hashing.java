package io.enginesql.vector.internal;

import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;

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

  /** Folds each row's value into its hash. */
  public static void combineRows(FlatVector values, long[] hashes) {
    if (values instanceof LongVector longs && longs.nulls() == null) {
      for (int row = 0; row < hashes.length; row++) {
        hashes[row] = combine(hashes[row], longs.hashValue(row));
      }
      return;
    }
    for (int row = 0; row < hashes.length; row++) {
      hashes[row] = combine(hashes[row], values.hash(row));
    }
  }

  /** A bucket below {@code count} for each hash. Another salt gives an unrelated spread. */
  public static int[] buckets(long[] hashes, int salt, int count) {
    int[] buckets = new int[hashes.length];
    for (int row = 0; row < buckets.length; row++) {
      buckets[row] = (int) (((mix(hashes[row] + salt) >>> 32) * count) >>> 32);
    }
    return buckets;
  }
}
