package io.enginesql.exec.internal.flow;

import io.enginesql.rdd.internal.serial.BlockCodec;
import io.enginesql.types.DataType;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.WideVector;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes batches column by column, for spill files and for other machines. Nothing stores this
 * format.
 */
public record BatchCodec(List<DataType> types) implements BlockCodec<Batch> {
  @Override
  public long sizeInBytes(Batch block) {
    return BlockBuilder.sizeInBytes(block);
  }

  @Override
  public void write(Batch block, DataOutput output) throws IOException {
    output.writeInt(block.size());
    for (Vector column : block.columns()) {
      write(column.flatten(), block.size(), output);
    }
  }

  @Override
  public Batch read(DataInput input) throws IOException {
    int size = input.readInt();
    Vector[] columns = new Vector[types.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = read(types.get(i), size, input);
    }
    return new Batch(columns, size);
  }

  private static void write(FlatVector vector, int size, DataOutput output) throws IOException {
    writeOptionalLongs(vector.nulls(), (size + 63) >>> 6, output);
    if (vector instanceof LongVector longs) {
      writeLongs(longs.values(), size, output);
    } else if (vector instanceof DoubleVector doubles) {
      ByteBuffer buffer = buffer(size, Double.BYTES);
      buffer.asDoubleBuffer().put(doubles.values(), 0, size);
      output.write(buffer.array());
    } else if (vector instanceof WideVector wide) {
      writeOptionalLongs(wide.high(), size, output);
      writeLongs(wide.low(), size, output);
    } else if (vector instanceof BytesVector bytes) {
      ByteBuffer data = ByteBuffer.allocate(Arrays.stream(bytes.lengths(), 0, size).sum());
      for (int row = 0; row < size; row++) {
        data.put(bytes.data(), bytes.starts()[row], bytes.lengths()[row]);
      }
      writeInts(bytes.lengths(), size, output);
      output.write(data.array());
    } else if (vector instanceof ArrayVector arrays) {
      ArrayVector compact = arrays.compact();
      writeInts(compact.lengths(), size, output);
      write(compact.elements(), compact.elements().size(), output);
    } else {
      StructVector structs = (StructVector) vector;
      for (int field = 0; field < structs.fieldCount(); field++) {
        write(structs.field(field), size, output);
      }
    }
  }

  private static FlatVector read(DataType type, int size, DataInput input) throws IOException {
    long[] nulls = readOptionalLongs((size + 63) >>> 6, input);
    return switch (Layout.of(type)) {
      case LONG -> new LongVector(readLongs(size, input), nulls, size);
      case DOUBLE -> {
        double[] values = new double[size];
        fill(size, Double.BYTES, input).asDoubleBuffer().get(values);
        yield new DoubleVector(values, nulls, size);
      }
      case WIDE ->
          new WideVector(readOptionalLongs(size, input), readLongs(size, input), nulls, size);
      case BYTES -> {
        int[] lengths = readInts(size, input);
        int[] starts = startsOf(lengths);
        yield new BytesVector(fill(starts[size], 1, input).array(), starts, lengths, nulls, size);
      }
      case ARRAY -> {
        int[] lengths = readInts(size, input);
        int[] starts = startsOf(lengths);
        yield new ArrayVector(
            read(Layout.elementType(type), starts[size], input), starts, lengths, nulls, size);
      }
      case STRUCT -> {
        List<FlatVector> fields = new ArrayList<>();
        for (DataType field : Layout.fieldTypes(type)) {
          fields.add(read(field, size, input));
        }
        yield new StructVector(fields.toArray(new FlatVector[0]), nulls, size);
      }
    };
  }

  private static int[] startsOf(int[] lengths) {
    int[] starts = new int[lengths.length + 1];
    for (int row = 0; row < lengths.length; row++) {
      starts[row + 1] = starts[row] + lengths[row];
    }
    return starts;
  }

  private static void writeOptionalLongs(long @Nullable [] values, int count, DataOutput output)
      throws IOException {
    output.writeBoolean(values != null);
    if (values != null) {
      writeLongs(values, count, output);
    }
  }

  private static long @Nullable [] readOptionalLongs(int count, DataInput input)
      throws IOException {
    return input.readBoolean() ? readLongs(count, input) : null;
  }

  private static void writeLongs(long[] values, int count, DataOutput output) throws IOException {
    ByteBuffer buffer = buffer(count, Long.BYTES);
    buffer.asLongBuffer().put(values, 0, count);
    output.write(buffer.array());
  }

  private static long[] readLongs(int count, DataInput input) throws IOException {
    long[] values = new long[count];
    fill(count, Long.BYTES, input).asLongBuffer().get(values);
    return values;
  }

  private static void writeInts(int[] values, int count, DataOutput output) throws IOException {
    ByteBuffer buffer = buffer(count, Integer.BYTES);
    buffer.asIntBuffer().put(values, 0, count);
    output.write(buffer.array());
  }

  private static int[] readInts(int count, DataInput input) throws IOException {
    int[] values = new int[count];
    fill(count, Integer.BYTES, input).asIntBuffer().get(values);
    return values;
  }

  private static ByteBuffer fill(int count, int width, DataInput input) throws IOException {
    ByteBuffer buffer = buffer(count, width);
    input.readFully(buffer.array());
    return buffer;
  }

  private static ByteBuffer buffer(int count, int width) {
    return ByteBuffer.allocate(Math.multiplyExact(count, width)).order(ByteOrder.LITTLE_ENDIAN);
  }
}
