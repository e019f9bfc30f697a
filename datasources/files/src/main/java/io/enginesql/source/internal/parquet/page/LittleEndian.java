package io.enginesql.source.internal.parquet.page;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Unaligned access to the numbers in a page. */
public final class LittleEndian {
  /** The spare bytes after a page, which let a decoder load a whole word at its last byte. */
  public static final int PADDING = 16;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private LittleEndian() {}

  public static int intAt(byte[] data, int position) {
    return (int) INTS.get(data, position);
  }

  public static long longAt(byte[] data, int position) {
    return (long) LONGS.get(data, position);
  }

  public static void putInt(byte[] data, int position, int value) {
    INTS.set(data, position, value);
  }

  public static void putLong(byte[] data, int position, long value) {
    LONGS.set(data, position, value);
  }

  /** The bits that the numbers up to {@code largest} need. */
  public static int bitWidth(int largest) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(largest);
  }
}
