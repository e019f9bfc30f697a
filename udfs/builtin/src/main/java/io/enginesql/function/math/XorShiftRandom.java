package io.enginesql.function.math;

/** Gives, for a seed, the numbers that Spark gives. One thread uses it at a time. */
public final class XorShiftRandom extends java.util.Random {
  private static final long serialVersionUID = 1L;
  private static final int FIRST_HASH_SEED = 0x3c074a61;

  private long state;

  public XorShiftRandom(long seed) {
    int low = murmur(seed, FIRST_HASH_SEED);
    state = (long) murmur(seed, low) << 32 | Integer.toUnsignedLong(low);
  }

  @Override
  protected int next(int bits) {
    state ^= state << 21;
    state ^= state >>> 35;
    state ^= state << 4;
    return (int) (state & ((1L << bits) - 1));
  }

  /** MurmurHash3 of a long's big-endian bytes. */
  private static int murmur(long value, int seed) {
    int hash = seed;
    for (int word : new int[] {(int) (value >>> 32), (int) value}) {
      int mixed = Integer.rotateLeft(Integer.reverseBytes(word) * 0xcc9e2d51, 15) * 0x1b873593;
      hash = Integer.rotateLeft(hash ^ mixed, 13) * 5 + 0xe6546b64;
    }
    hash ^= Long.BYTES;
    hash = (hash ^ (hash >>> 16)) * 0x85ebca6b;
    hash = (hash ^ (hash >>> 13)) * 0xc2b2ae35;
    return hash ^ (hash >>> 16);
  }
}
