package io.enginesql.source.internal.parquet.page;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;
import static io.enginesql.source.internal.parquet.page.LittleEndian.intAt;
import static io.enginesql.source.internal.parquet.page.LittleEndian.longAt;

import io.enginesql.vector.BytesVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Selections;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;

/** Decoders for the PLAIN encoding, which read values where they lie. */
public final class PlainValues {
  private static final int INT96_BYTES = 12;

  private PlainValues() {}

  /** The bytes of each value, or zero for booleans and byte arrays. */
  public static int width(SchemaElement column) {
    return switch (column.type) {
      case BOOLEAN, BYTE_ARRAY -> 0;
      case INT32, FLOAT -> Integer.BYTES;
      case INT64, DOUBLE -> Long.BYTES;
      case INT96 -> INT96_BYTES;
      case FIXED_LEN_BYTE_ARRAY -> column.type_length;
    };
  }

  /** Decodes one value of a statistic, or gives null if its length does not fit the column. */
  public static @Nullable FlatVector single(SchemaElement column, byte[] value) {
    return switch (column.type) {
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY ->
          new BytesVector(value, new int[1], new int[] {value.length}, null, 1);
      default ->
          value.length == Math.max(1, width(column))
              ? of(column, new PageCursor(value, 0, value.length), 1).read(0, 1, 1)
              : null;
    };
  }

  static PageValues of(SchemaElement column, PageCursor input, int count) {
    byte[] data = input.data;
    int width = width(column);
    int start = input.take((long) width * count);
    return switch (column.type) {
      case BOOLEAN -> new Booleans(data, input.take((count + 7L) >>> 3));
      case INT32 -> new Ints(data, start);
      case INT64 -> new Longs(data, start);
      case FLOAT, DOUBLE -> new Doubles(data, start, width);
      case INT96, FIXED_LEN_BYTE_ARRAY -> new FixedBytes(data, start, width);
      case BYTE_ARRAY -> {
        check(4L * count <= input.end - start, "a page ends before its strings do");
        yield new VariableBytes(data, start, input.end);
      }
    };
  }

  private record Ints(byte[] data, int start) implements PageValues {
    @Override
    public FlatVector read(int first, int count, int size) {
      long[] values = new long[size];
      int origin = start + first * Integer.BYTES;
      for (int i = 0; i < count; i++) {
        values[i] = intAt(data, origin + i * Integer.BYTES);
      }
      return new LongVector(values, null, size);
    }

    @Override
    public FlatVector pick(int[] positions, int count) {
      long[] values = new long[count];
      for (int i = 0; i < count; i++) {
        values[i] = intAt(data, start + positions[i] * Integer.BYTES);
      }
      return new LongVector(values, null, count);
    }
  }

  private record Longs(byte[] data, int start) implements PageValues {
    @Override
    public FlatVector read(int first, int count, int size) {
      long[] values = new long[size];
      ByteBuffer.wrap(data, start + first * Long.BYTES, count * Long.BYTES)
          .order(ByteOrder.LITTLE_ENDIAN)
          .asLongBuffer()
          .get(values, 0, count);
      return new LongVector(values, null, size);
    }

    @Override
    public FlatVector pick(int[] positions, int count) {
      long[] values = new long[count];
      for (int i = 0; i < count; i++) {
        values[i] = longAt(data, start + positions[i] * Long.BYTES);
      }
      return new LongVector(values, null, count);
    }
  }

  private record Doubles(byte[] data, int start, int width) implements PageValues {
    @Override
    public FlatVector read(int first, int count, int size) {
      double[] values = new double[size];
      for (int i = 0; i < count; i++) {
        values[i] = get(first + i);
      }
      return new DoubleVector(values, null, size);
    }

    @Override
    public FlatVector pick(int[] positions, int count) {
      double[] values = new double[count];
      for (int i = 0; i < count; i++) {
        values[i] = get(positions[i]);
      }
      return new DoubleVector(values, null, count);
    }

    private double get(int position) {
      return width == Double.BYTES
          ? Double.longBitsToDouble(longAt(data, start + position * Double.BYTES))
          : Float.intBitsToFloat(intAt(data, start + position * Float.BYTES));
    }
  }

  private record Booleans(byte[] data, int start) implements PageValues {
    @Override
    public FlatVector read(int first, int count, int size) {
      return pick(Selections.range(first, count), count, size);
    }

    @Override
    public FlatVector pick(int[] positions, int count) {
      return pick(positions, count, count);
    }

    private FlatVector pick(int[] positions, int count, int size) {
      long[] values = new long[size];
      for (int i = 0; i < count; i++) {
        values[i] = (data[start + (positions[i] >>> 3)] >>> (positions[i] & 7)) & 1;
      }
      return new LongVector(values, null, size);
    }
  }

  private record FixedBytes(byte[] data, int start, int width) implements PageValues {
    @Override
    public FlatVector read(int first, int count, int size) {
      return pick(Arrays.copyOf(Selections.range(first, count), size), size);
    }

    @Override
    public FlatVector pick(int[] positions, int count) {
      int[] starts = new int[count];
      int[] lengths = new int[count];
      for (int i = 0; i < count; i++) {
        starts[i] = start + positions[i] * width;
      }
      Arrays.fill(lengths, width);
      return new BytesVector(data, starts, lengths, null, count);
    }
  }

  private static final class VariableBytes implements PageValues {
    private final byte[] data;
    private final int end;
    private int position;
    private int offset;

    VariableBytes(byte[] data, int start, int end) {
      this.data = data;
      this.offset = start;
      this.end = end;
    }

    @Override
    public FlatVector read(int first, int count, int size) {
      int[] starts = new int[size];
      int[] lengths = new int[size];
      if (count > 0) {
        seek(first);
        int next = offset;
        for (int i = 0; i < count; i++) {
          int length = lengthAt(next);
          starts[i] = next + Integer.BYTES;
          lengths[i] = length;
          next += Integer.BYTES + length;
        }
        position = first + count - 1;
        offset = starts[count - 1] - Integer.BYTES;
      }
      return new BytesVector(data, starts, lengths, null, size);
    }

    @Override
    public FlatVector pick(int[] positions, int count) {
      int[] starts = new int[count];
      int[] lengths = new int[count];
      for (int i = 0; i < count; i++) {
        seek(positions[i]);
        starts[i] = offset + Integer.BYTES;
        lengths[i] = lengthAt(offset);
      }
      return new BytesVector(data, starts, lengths, null, count);
    }

    private void seek(int target) {
      int next = offset;
      for (int i = position; i < target; i++) {
        next += Integer.BYTES + lengthAt(next);
      }
      position = target;
      offset = next;
    }

    private int lengthAt(int at) {
      int length = intAt(data, at);
      check(length >= 0 && length <= end - at - Integer.BYTES, "a string runs past its page");
      return length;
    }
  }
}
