package io.enginesql.rdd.internal.serial;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.Tuple2;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Appends records to a buffer. Numbers, strings, byte arrays and pairs of them are written
 * directly, several times faster than by a general serializer, which gets everything else.
 */
public final class RecordEncoder {
  private final DataSerializer serializer;
  private byte[] buffer = new byte[64];
  private int size;
  private int count;

  public RecordEncoder(DataSerializer serializer) {
    this.serializer = serializer;
  }

  /** The bytes written since the last block was taken. */
  public int size() {
    return size;
  }

  public void add(@Nullable Object element) {
    write(element);
    count++;
  }

  public void addPair(@Nullable Object key, @Nullable Object value) {
    write(key);
    write(value);
    count++;
  }

  public RecordBlock takeBlock() {
    RecordBlock block = new RecordBlock(Arrays.copyOf(buffer, size), count);
    size = 0;
    count = 0;
    return block;
  }

  private void write(@Nullable Object value) {
    if (value instanceof Long boxed) {
      long whole = boxed;
      if ((int) whole == whole) {
        writeInt(Tags.SHORT_LONG, (int) whole);
      } else {
        writeLong(Tags.LONG, whole);
      }
    } else if (value instanceof Integer whole) {
      writeInt(Tags.INTEGER, whole);
    } else if (value instanceof String text) {
      writeString(text);
    } else if (value instanceof Tuple2<?, ?> pair) {
      writeTag(Tags.PAIR);
      write(pair._1());
      write(pair._2());
    } else {
      writeRarer(value);
    }
  }

  private void writeRarer(@Nullable Object value) {
    if (value == null) {
      writeTag(Tags.NULL);
    } else if (value instanceof Double number) {
      writeLong(Tags.DOUBLE, Double.doubleToLongBits(number));
    } else if (value instanceof Boolean truth) {
      writeTag(truth ? Tags.TRUE : Tags.FALSE);
    } else if (value instanceof byte[] bytes) {
      writeBytes(Tags.BYTES, bytes);
    } else {
      writeBytes(Tags.OBJECT, serializer.serialize(value));
    }
  }

  /** Unlike UTF-8, both forms keep unpaired surrogates and sort as {@link String} does. */
  private void writeString(String text) {
    int length = text.length();
    ensureRoom(Tags.SIZED_HEADER + (long) length);
    byte[] target = buffer;
    int start = size + Tags.SIZED_HEADER;
    int allBits = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      allBits |= c;
      target[start + i] = (byte) c;
    }
    if (allBits <= 0xff) {
      writeInt(Tags.LATIN1, length);
      size += length;
      return;
    }
    ensureRoom(Tags.SIZED_HEADER + 2L * length);
    writeInt(Tags.UTF16, 2 * length);
    for (int i = 0; i < length; i++) {
      Tags.CHARS.set(buffer, size, text.charAt(i));
      size += Character.BYTES;
    }
  }

  private void writeBytes(byte tag, byte[] bytes) {
    writeInt(tag, bytes.length);
    ensureRoom(bytes.length);
    System.arraycopy(bytes, 0, buffer, size, bytes.length);
    size += bytes.length;
  }

  private void writeTag(byte tag) {
    ensureRoom(1);
    buffer[size++] = tag;
  }

  private void writeInt(byte tag, int value) {
    ensureRoom(1 + Integer.BYTES);
    buffer[size] = tag;
    Tags.INTS.set(buffer, size + 1, value);
    size += 1 + Integer.BYTES;
  }

  private void writeLong(byte tag, long value) {
    ensureRoom(1 + Long.BYTES);
    buffer[size] = tag;
    Tags.LONGS.set(buffer, size + 1, value);
    size += 1 + Long.BYTES;
  }

  private void ensureRoom(long bytes) {
    if (bytes > buffer.length - size) {
      grow(size + bytes);
    }
  }

  private void grow(long needed) {
    long largest = Integer.MAX_VALUE - 8;
    if (needed > largest) {
      throw new EngineException("One element takes more than 2 GB. Cut it into smaller ones.");
    }
    buffer = Arrays.copyOf(buffer, (int) Math.min(largest, Math.max(needed, 2L * buffer.length)));
  }
}
