package io.enginesql.rdd.internal.serial;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The first byte of an encoded value, and unaligned access to the numbers that follow it. */
final class Tags {
  static final byte NULL = 0;
  static final byte FALSE = 1;
  static final byte TRUE = 2;
  static final byte INTEGER = 3;

  /** A Long that fits four bytes. */
  static final byte SHORT_LONG = 4;

  static final byte LONG = 5;
  static final byte DOUBLE = 6;

  /** Two values. */
  static final byte PAIR = 7;

  // The rest are followed by their length in bytes, as an int.
  static final byte LATIN1 = 8;
  static final byte UTF16 = 9;
  static final byte BYTES = 10;
  static final byte OBJECT = 11;

  static final int SIZED_HEADER = 1 + Integer.BYTES;

  // Big-endian, so that eight bytes of text compare as one unsigned number.
  static final VarHandle INTS = view(int[].class);
  static final VarHandle LONGS = view(long[].class);
  static final VarHandle CHARS = view(char[].class);

  private Tags() {}

  private static VarHandle view(Class<?> arrayType) {
    return MethodHandles.byteArrayViewVarHandle(arrayType, ByteOrder.BIG_ENDIAN);
  }
}
