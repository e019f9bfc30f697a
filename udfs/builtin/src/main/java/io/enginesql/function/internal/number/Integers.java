package io.enginesql.function.internal.number;

import io.enginesql.types.DataType;

/** The widths of the integer types, whose values are all held in longs. */
public final class Integers {
  private Integers() {}

  /** The width of an integer type, or of a type that is stored as one. */
  public static int bits(DataType type) {
    return Byte.SIZE * type.defaultSize();
  }

  /** The value that has the same lowest bits, as a Java cast gives. */
  public static long wrap(long value, int bits) {
    return value << -bits >> -bits;
  }

  public static boolean fits(long value, int bits) {
    return wrap(value, bits) == value;
  }
}
