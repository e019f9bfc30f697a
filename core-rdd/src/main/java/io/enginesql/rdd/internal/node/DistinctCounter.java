package io.enginesql.rdd.internal.node;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A HyperLogLog sketch, which estimates how many distinct values it has seen. */
public final class DistinctCounter implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double SMALLEST_ERROR = 0.000017;
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final byte[] registers;

  public DistinctCounter(double relativeError) {
    if (!(relativeError > SMALLEST_ERROR)) {
      throw new IllegalArgumentException(
          "The relative error must be above 0.000017, not " + relativeError + ".");
    }
    double bits = Math.ceil(2 * Math.log(1.054 / relativeError) / Math.log(2));
    registers = new byte[1 << (int) Math.max(4, Math.min(30, bits))];
  }

  public DistinctCounter add(@Nullable Object value) {
    long hash = hash(value);
    int bits = Integer.numberOfTrailingZeros(registers.length);
    int register = (int) (hash >>> (Long.SIZE - bits));
    int rank = Long.numberOfLeadingZeros((hash << bits) | (1L << (bits - 1))) + 1;
    registers[register] = (byte) Math.max(registers[register], rank);
    return this;
  }

  /** Text and longs get all 64 bits, as their own hash codes collide too often to count with. */
  private static long hash(@Nullable Object value) {
    long hash = value instanceof Long whole ? whole : Objects.hashCode(value);
    if (value instanceof String text) {
      for (int i = 0; i < text.length(); i++) {
        hash = (hash + text.charAt(i)) * MULTIPLIER;
      }
    }
    hash = (hash + MULTIPLIER ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
    hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
    return hash ^ (hash >>> 31);
  }

  public DistinctCounter merge(DistinctCounter other) {
    for (int i = 0; i < registers.length; i++) {
      registers[i] = (byte) Math.max(registers[i], other.registers[i]);
    }
    return this;
  }

  public long estimate() {
    double size = registers.length;
    double inverseSum = 0;
    int empty = 0;
    for (byte rank : registers) {
      inverseSum += Math.scalb(1.0, -rank);
      empty += rank == 0 ? 1 : 0;
    }
    double raw = 0.7213 / (1 + 1.079 / size) * size * size / inverseSum;
    return Math.round(raw <= 2.5 * size && empty > 0 ? size * Math.log(size / empty) : raw);
  }
}
