package io.enginesql.rdd;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** MurmurHash3 over a tuple's parts, so that tuple keys land in the partitions they do in Spark. */
final class TupleHash {
  private static final int SEED = 0xcafebabe;

  private TupleHash() {}

  static int start(String typeName) {
    return mix(SEED, typeName.hashCode());
  }

  static int add(int hash, @Nullable Object part) {
    return mix(hash, hashOf(part));
  }

  static int finish(int hash, int arity) {
    int mixed = hash ^ arity;
    mixed = (mixed ^ (mixed >>> 16)) * 0x85ebca6b;
    mixed = (mixed ^ (mixed >>> 13)) * 0xc2b2ae35;
    return mixed ^ (mixed >>> 16);
  }

  private static int mix(int hash, int data) {
    int scrambled = Integer.rotateLeft(data * 0xcc9e2d51, 15) * 0x1b873593;
    return Integer.rotateLeft(hash ^ scrambled, 13) * 5 + 0xe6546b64;
  }

  /** In Scala a number hashes as the narrowest type that holds it exactly. */
  private static int hashOf(@Nullable Object part) {
    if (part instanceof Long whole) {
      return hashOfWhole(whole);
    }
    if (part instanceof Double || part instanceof Float) {
      double value = ((Number) part).doubleValue();
      if ((long) value == value) {
        return hashOfWhole((long) value);
      }
      return (float) value == value ? Float.hashCode((float) value) : Double.hashCode(value);
    }
    return Objects.hashCode(part);
  }

  private static int hashOfWhole(long value) {
    return (int) value == value ? (int) value : Long.hashCode(value);
  }
}
