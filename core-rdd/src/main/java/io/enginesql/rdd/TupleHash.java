package io.enginesql.rdd;

import io.enginesql.rdd.internal.collect.Murmur3;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** MurmurHash3 over a tuple's parts, so that tuple keys land in the partitions they do in Spark. */
final class TupleHash {
  private static final int SEED = 0xcafebabe;

  private TupleHash() {}

  static int start(String typeName) {
    return Murmur3.mix(SEED, typeName.hashCode());
  }

  static int add(int hash, @Nullable Object part) {
    return Murmur3.mix(hash, hashOf(part));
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
