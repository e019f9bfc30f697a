package io.enginesql.source.internal.arrow;

import io.enginesql.function.internal.calendar.CalendarSpan;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.types.StructType;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.WideVector;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.time.ZoneId;
import java.util.Map;
import org.apache.arrow.compression.CommonsCompressionFactory;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.BaseVariableWidthVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.IntervalMonthDayNanoVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.complex.ListVector;
import org.apache.arrow.vector.compression.CompressionUtil;
import org.apache.arrow.vector.compression.NoCompressionCodec;
import org.apache.arrow.vector.ipc.ArrowFileWriter;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.apache.arrow.vector.types.pojo.Schema;

/** Writes Arrow's file format, which is also Feather. */
record ArrowEncoder(StructType schema, String codec, ZoneId zone) implements FileEncoder {
  @Override
  public String extension() {
    return ".arrow";
  }

  @Override
  public boolean describesColumns() {
    return true;
  }

  @Override
  public Sink open(OutputStream output) {
    CompressionUtil.CodecType compression =
        switch (codec) {
          case "lz4" -> CompressionUtil.CodecType.LZ4_FRAME;
          case "zstd" -> CompressionUtil.CodecType.ZSTD;
          default -> CompressionUtil.CodecType.NO_COMPRESSION;
        };
    BufferAllocator memory = new RootAllocator();
    VectorSchemaRoot root =
        VectorSchemaRoot.create(new Schema(ArrowTypes.write(schema, zone)), memory);
    ArrowFileWriter writer =
        new ArrowFileWriter(
            root,
            null,
            Channels.newChannel(new BufferedOutputStream(output, 1 << 16)),
            Map.of(),
            IpcOption.DEFAULT,
            compression == CompressionUtil.CodecType.NO_COMPRESSION
                ? NoCompressionCodec.Factory.INSTANCE
                : CommonsCompressionFactory.INSTANCE,
            compression);
    return new ArrowSink(memory, root, writer);
  }

  private record ArrowSink(BufferAllocator memory, VectorSchemaRoot root, ArrowFileWriter writer)
      implements Sink {
    @Override
    public void write(Batch batch) throws IOException {
      fill(batch, root);
      writer.writeBatch();
    }

    @Override
    public void finish() throws IOException {
      writer.start();
      writer.end();
      try {
        writer.close();
      } catch (RuntimeException e) {
        // The library hides the failure of its last write in an unchecked exception.
        throw new IOException(e.getCause() == null ? e : e.getCause());
      }
    }

    @Override
    public void release() {
      root.close();
      // After a failed write the library may still hold a buffer, and would complain of it.
      if (memory.getAllocatedMemory() == 0) {
        memory.close();
      }
    }
  }

  static void fill(Batch batch, VectorSchemaRoot root) {
    root.allocateNew();
    for (int i = 0; i < batch.width(); i++) {
      fill(batch.column(i).flatten(), root.getVector(i));
    }
    root.setRowCount(batch.size());
  }

  private static void fill(FlatVector values, FieldVector target) {
    if (target instanceof ListVector lists) {
      ArrayVector arrays = ((ArrayVector) values).compact();
      fill(arrays.elements(), lists.getDataVector());
      for (int row = 0; row < values.size(); row++) {
        if (!values.isNull(row)) {
          lists.startNewValue(row);
          lists.endValue(row, arrays.lengths()[row]);
        }
      }
      return;
    }
    if (target instanceof org.apache.arrow.vector.complex.StructVector structs) {
      for (int i = 0; i < structs.size(); i++) {
        fill(((StructVector) values).extractField(i), structs.getChildrenFromFields().get(i));
      }
    }
    for (int row = 0; row < values.size(); row++) {
      if (!values.isNull(row)) {
        set(values, row, target);
      }
    }
  }

  private static void set(FlatVector values, int row, FieldVector target) {
    if (target instanceof org.apache.arrow.vector.complex.StructVector structs) {
      structs.setIndexDefined(row);
    } else if (target instanceof BaseVariableWidthVector bytes) {
      Bytes value = values.getBytes(row);
      bytes.setSafe(row, value.data(), value.start(), value.length());
    } else if (target instanceof FloatingPointVector floats) {
      floats.setSafeWithPossibleTruncate(row, values.getDouble(row));
    } else if (target instanceof BitVector bits) {
      bits.setSafe(row, values.getInt(row));
    } else if (target instanceof BaseIntVector integers) {
      integers.setWithPossibleTruncate(row, values.getLong(row));
    } else if (target instanceof IntervalMonthDayNanoVector intervals) {
      CalendarSpan span = CalendarSpan.read(values, row);
      intervals.setSafe(row, span.months(), span.days(), Math.multiplyExact(span.micros(), 1000));
    } else {
      setFixed(values, row, (BaseFixedWidthVector) target);
    }
  }

  /** Decimals, dates, times and intervals, straight into their bytes. */
  private static void setFixed(FlatVector values, int row, BaseFixedWidthVector target) {
    target.setIndexDefined(row);
    ArrowBuf data = target.getDataBuffer();
    long at = (long) row * target.getTypeWidth();
    long low = values instanceof WideVector wide ? wide.low()[row] : values.getLong(row);
    if (target.getTypeWidth() == Integer.BYTES) {
      data.setInt(at, (int) low);
      return;
    }
    data.setLong(at, low);
    if (target.getTypeWidth() > Long.BYTES) {
      data.setLong(at + Long.BYTES, values instanceof WideVector wide ? wide.high(row) : low >> 63);
    }
  }
}
