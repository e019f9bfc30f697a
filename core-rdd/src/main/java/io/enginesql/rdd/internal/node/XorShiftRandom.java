package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.internal.collect.Murmur3;
import java.util.Random;

/** Marsaglia's xorshift generator, seeded so that a seed gives the numbers it gives in Spark. */
public final class XorShiftRandom extends Random {
  private static final long serialVersionUID = 1L;
  private static final int HASH_SEED = 0x3c074a61;

  private long state;

  public XorShiftRandom(long seed) {
    super(seed);
  }

  /** Also called by the superclass's constructor. */
  @Override
  public void setSeed(long seed) {
    int low = hash(seed, HASH_SEED);
    state = ((long) hash(seed, low) << 32) | (low & 0xffffffffL);
  }

  /** MurmurHash3 of a number's eight bytes, the most significant first. */
  private static int hash(long value, int seed) {
    int hash = Murmur3.mix(seed, Integer.reverseBytes((int) (value >>> 32)));
    return Murmur3.finish(Murmur3.mix(hash, Integer.reverseBytes((int) value)), Long.BYTES);
  }

  @Override
  protected int next(int bits) {
    state ^= state << 21;
    state ^= state >>> 35;
    state ^= state << 4;
    return (int) (state & ((1L << bits) - 1));
  }
}
