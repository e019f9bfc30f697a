package io.enginesql.vector;

import io.enginesql.vector.internal.Hashing;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable slice of a byte array: one UTF-8 string or binary value. */
public final class Bytes implements Comparable<Bytes>, Serializable {
  public static final Bytes EMPTY = of(new byte[0]);

  private static final long serialVersionUID = 1L;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] data;
  private final int start;
  private final int length;

  public Bytes(byte[] data, int start, int length) {
    this.data = data;
    this.start = start;
    this.length = length;
  }

  public static Bytes of(byte[] data) {
    return new Bytes(data, 0, data.length);
  }

  public static Bytes of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Eight bytes as a little-endian long. */
  public static long longAt(byte[] data, int position) {
    return (long) LONGS.get(data, position);
  }

  /** Fewer than eight bytes as a little-endian long. */
  public static long partialLongAt(byte[] data, int position, int length) {
    if (position + Long.BYTES <= data.length) {
      return longAt(data, position) & ((1L << (length << 3)) - 1);
    }
    long word = 0;
    for (int i = 0; i < length; i++) {
      word |= (data[position + i] & 0xFFL) << (i << 3);
    }
    return word;
  }

  /** Whether two ranges of the same length hold the same bytes. */
  public static boolean equal(
      byte[] left, int leftStart, byte[] right, int rightStart, int length) {
    int offset = 0;
    for (; offset + Long.BYTES <= length; offset += Long.BYTES) {
      if (longAt(left, leftStart + offset) != longAt(right, rightStart + offset)) {
        return false;
      }
    }
    int rest = length - offset;
    return partialLongAt(left, leftStart + offset, rest)
        == partialLongAt(right, rightStart + offset, rest);
  }

  public byte[] data() {
    return data;
  }

  public int start() {
    return start;
  }

  public int end() {
    return start + length;
  }

  public int length() {
    return length;
  }

  public byte byteAt(int index) {
    return data[start + index];
  }

  public Bytes slice(int offset, int count) {
    return new Bytes(data, start + offset, count);
  }

  public byte[] toArray() {
    return Arrays.copyOfRange(data, start, end());
  }

  @Override
  public int compareTo(Bytes other) {
    return Arrays.compareUnsigned(data, start, end(), other.data, other.start, other.end());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bytes that
        && length == that.length
        && equal(data, start, that.data, that.start, length);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(Hashing.bytes(data, start, length));
  }

  /** The bytes read as UTF-8. */
  @Override
  public String toString() {
    return new String(data, start, length, StandardCharsets.UTF_8);
  }

  private Object writeReplace() {
    return length == data.length ? this : of(toArray());
  }
}
