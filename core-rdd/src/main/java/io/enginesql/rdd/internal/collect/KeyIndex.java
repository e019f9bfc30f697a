package io.enginesql.rdd.internal.collect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers distinct keys 0, 1, 2 in order of arrival, with open addressing. */
final class KeyIndex<K> {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final int INITIAL_BITS = 5;

  private final Slots<K> keys = new Slots<>();

  /** A key's hash in the upper half and its number plus one in the lower; zero when free. */
  private long[] table = new long[1 << INITIAL_BITS];

  private int shift = Integer.SIZE - INITIAL_BITS;

  /** Uses all 64 bits of a Long, whose own hash collides badly on two packed ints. */
  static int hash(@Nullable Object key) {
    long bits = (key instanceof Long whole ? whole : Objects.hashCode(key)) * GOLDEN_RATIO;
    return (int) (((bits ^ (bits >>> 32)) * GOLDEN_RATIO) >>> 32);
  }

  int size() {
    return keys.size();
  }

  K key(int number) {
    return keys.get(number);
  }

  long bytes() {
    return 8L * table.length + keys.bytes();
  }

  /** The key's number; a new key gets what {@link #size} was. */
  int numberOf(K key) {
    int hash = hash(key);
    int mask = table.length - 1;
    for (int slot = hash >>> shift; ; slot = (slot + 1) & mask) {
      long entry = table[slot];
      if (entry == 0) {
        return insert(key, hash, slot);
      }
      if ((int) (entry >>> 32) == hash && keys.holds((int) entry - 1, key)) {
        return (int) entry - 1;
      }
    }
  }

  private int insert(K key, int hash, int slot) {
    if (key != null && key.getClass().isArray()) {
      throw new IllegalArgumentException(
          "An array cannot be a key, as arrays with equal contents are not equal."
              + " Wrap it in a List, a String or a ByteBuffer.");
    }
    keys.add(key);
    table[slot] = ((long) hash << 32) | keys.size();
    if (keys.size() > table.length / 2) {
      grow();
    }
    return keys.size() - 1;
  }

  private void grow() {
    long[] larger = new long[Math.multiplyExact(table.length, 2)];
    int mask = larger.length - 1;
    shift--;
    for (long entry : table) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) >>> shift;
        while (larger[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = entry;
      }
    }
    table = larger;
  }
}
