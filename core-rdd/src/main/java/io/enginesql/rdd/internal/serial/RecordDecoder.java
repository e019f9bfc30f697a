package io.enginesql.rdd.internal.serial;

import io.enginesql.rdd.Tuple2;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link RecordEncoder} wrote. */
public final class RecordDecoder {
  private final byte[] bytes;
  private final DataSerializer serializer;
  private int position;

  public RecordDecoder(byte[] bytes, DataSerializer serializer) {
    this.bytes = bytes;
    this.serializer = serializer;
  }

  public int position() {
    return position;
  }

  public void seek(int position) {
    this.position = position;
  }

  public <K, V> Tuple2<K, V> readPair() {
    K key = read();
    return new Tuple2<>(key, read());
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Null only if null was written.
  public <T> T read() {
    return (T) readValue();
  }

  private @Nullable Object readValue() {
    byte tag = bytes[position++];
    return switch (tag) {
      case Tags.SHORT_LONG -> Long.valueOf(readInt());
      case Tags.INTEGER -> Integer.valueOf(readInt());
      case Tags.LONG -> Long.valueOf(readLong());
      case Tags.DOUBLE -> Double.valueOf(Double.longBitsToDouble(readLong()));
      case Tags.PAIR -> readPair();
      case Tags.NULL -> null;
      case Tags.FALSE -> Boolean.FALSE;
      case Tags.TRUE -> Boolean.TRUE;
      default -> readSized(tag);
    };
  }

  private Object readSized(byte tag) {
    int length = readInt();
    int start = position;
    position += length;
    return switch (tag) {
      case Tags.LATIN1 -> new String(bytes, start, length, StandardCharsets.ISO_8859_1);
      case Tags.UTF16 -> ByteBuffer.wrap(bytes, start, length).asCharBuffer().toString();
      case Tags.BYTES -> Arrays.copyOfRange(bytes, start, position);
      case Tags.OBJECT -> serializer.deserialize(bytes, start, length);
      default -> throw new IllegalStateException("Damaged block: unknown tag " + tag);
    };
  }

  /** Moves past one value. */
  public void skip() {
    switch (bytes[position++]) {
      case Tags.NULL, Tags.FALSE, Tags.TRUE -> {}
      case Tags.SHORT_LONG, Tags.INTEGER -> position += Integer.BYTES;
      case Tags.LONG, Tags.DOUBLE -> position += Long.BYTES;
      case Tags.PAIR -> {
        skip();
        skip();
      }
      default -> {
        int length = readInt();
        position += length;
      }
    }
  }

  private int readInt() {
    int value = (int) Tags.INTS.get(bytes, position);
    position += Integer.BYTES;
    return value;
  }

  private long readLong() {
    long value = (long) Tags.LONGS.get(bytes, position);
    position += Long.BYTES;
    return value;
  }
}
