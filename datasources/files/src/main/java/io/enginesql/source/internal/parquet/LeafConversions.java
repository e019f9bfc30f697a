package io.enginesql.source.internal.parquet;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.source.internal.file.schema.Conversions;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.source.internal.parquet.page.Leaf;
import io.enginesql.source.internal.parquet.page.LittleEndian;
import io.enginesql.source.internal.parquet.schema.LeafTypes;
import io.enginesql.source.internal.parquet.schema.SchemaNode;
import io.enginesql.types.DataType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.WideVector;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/** Turns a column's physical values into those of the table's type. */
final class LeafConversions {
  private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;
  private static final long MICROS_PER_DAY = 86_400_000_000L;

  private LeafConversions() {}

  static Leaf bind(SchemaNode node, DataType wanted, WriterCalendar calendar) {
    if (!node.isPrimitive()) {
      throw Schemas.mismatch(node.name(), node.type(), wanted);
    }
    UnaryOperator<FlatVector> conversion = Conversions.NONE;
    if (!readsRaw(node, wanted)) {
      conversion =
          Conversions.chain(
              stored(node, calendar), Conversions.widening(node.name(), node.type(), wanted));
    }
    SchemaNode.Levels levels = node.levels();
    return new Leaf(
        node.leaf(), node.element(), levels.present(), levels.repetition(), wanted, conversion);
  }

  /** Whether the table asks for the number or the bytes behind an annotation. */
  private static boolean readsRaw(SchemaNode node, DataType wanted) {
    TypeKind stored = node.type().kind();
    Type physical = node.element().type;
    return switch (wanted.kind()) {
      case LONG -> physical == Type.INT64 && (stored.isTimestamp() || stored == TypeKind.TIME);
      case INTEGER -> stored == TypeKind.DATE;
      case YEAR_MONTH_INTERVAL -> stored == TypeKind.INTEGER;
      case DAY_TIME_INTERVAL -> stored == TypeKind.LONG;
      case BINARY -> stored == TypeKind.STRING;
      default -> false;
    };
  }

  private static UnaryOperator<FlatVector> stored(SchemaNode node, WriterCalendar calendar) {
    SchemaElement column = node.element();
    DataType type = node.type();
    boolean integer = column.type == Type.INT32 || column.type == Type.INT64;
    return switch (type.kind()) {
      case DECIMAL -> integer ? integerDecimal(column, type) : bytes -> binaryDecimal(bytes, type);
      case LONG ->
          column.type == Type.INT32 && LeafTypes.isUnsigned(column)
              ? Conversions.longs(value -> value & 0xffffffffL)
              : Conversions.NONE;
      case DATE -> calendar.dates();
      case TIME -> Conversions.times(node.name(), LeafTypes.unitNanos(column));
      case TIMESTAMP, TIMESTAMP_NTZ -> {
        if (!integer) {
          yield Conversions.chain(LeafConversions::int96, calendar.timestamps(true));
        }
        UnaryOperator<FlatVector> micros =
            Conversions.timestamps(node.name(), LeafTypes.unitNanos(column));
        yield type.kind() == TypeKind.TIMESTAMP
            ? Conversions.chain(micros, calendar.timestamps(false))
            : micros;
      }
      case FLOAT -> column.type == Type.FLOAT ? Conversions.NONE : LeafConversions::halfFloats;
      case STRING ->
          LeafTypes.isUuid(column)
              ? Conversions.boxed(type, LeafConversions::uuid)
              : Conversions.NONE;
      case CALENDAR_INTERVAL -> Conversions.boxed(type, LeafConversions::interval);
      default -> Conversions.NONE;
    };
  }

  private static UnaryOperator<FlatVector> integerDecimal(SchemaElement column, DataType type) {
    if (Layout.of(type) == Layout.LONG) {
      return Conversions.NONE;
    }
    boolean unsigned = LeafTypes.isUnsigned(column);
    return longs ->
        new WideVector(
            unsigned ? new long[longs.size()] : null,
            ((LongVector) longs).values(),
            longs.nulls(),
            longs.size());
  }

  private static FlatVector binaryDecimal(FlatVector vector, DataType type) {
    BytesVector bytes = (BytesVector) vector;
    int size = bytes.size();
    byte[] data = bytes.data();
    long[] low = new long[size];
    long[] high = new long[size];
    long beyondLong = 0;
    for (int row = 0; row < size; row++) {
      int start = bytes.starts()[row];
      int end = start + bytes.lengths()[row];
      long lower = start == end ? 0 : data[start] >> 7;
      long upper = lower;
      for (int i = start; i < end; i++) {
        upper = upper << Byte.SIZE | lower >>> (Long.SIZE - Byte.SIZE);
        lower = lower << Byte.SIZE | (data[i] & 0xff);
      }
      low[row] = lower;
      high[row] = upper;
      beyondLong |= upper ^ (lower >> 63);
    }
    if (Layout.of(type) == Layout.WIDE) {
      return new WideVector(beyondLong == 0 ? null : high, low, bytes.nulls(), size);
    }
    check(beyondLong == 0, "a decimal has more digits than its type allows");
    return new LongVector(low, bytes.nulls(), size);
  }

  private static FlatVector int96(FlatVector vector) {
    BytesVector bytes = (BytesVector) vector;
    long[] micros = new long[bytes.size()];
    for (int row = 0; row < micros.length; row++) {
      if (!bytes.isNull(row)) {
        int start = bytes.starts()[row];
        long day = LittleEndian.intAt(bytes.data(), start + Long.BYTES) - JULIAN_DAY_OF_EPOCH;
        // Spark lets the far future wrap when it writes, so it has to wrap back here.
        micros[row] = day * MICROS_PER_DAY + LittleEndian.longAt(bytes.data(), start) / 1000;
      }
    }
    return new LongVector(micros, bytes.nulls(), micros.length);
  }

  private static FlatVector halfFloats(FlatVector vector) {
    double[] values = new double[vector.size()];
    for (int row = 0; row < values.length; row++) {
      if (!vector.isNull(row)) {
        Bytes bytes = vector.getBytes(row);
        values[row] = Conversions.halfFloat(bytes.byteAt(1) << 8 | (bytes.byteAt(0) & 0xff));
      }
    }
    return new DoubleVector(values, vector.nulls(), values.length);
  }

  private static Object uuid(FlatVector vector, int row) {
    ByteBuffer bytes = ByteBuffer.wrap(vector.getBytes(row).toArray());
    return new UUID(bytes.getLong(), bytes.getLong()).toString();
  }

  private static Object interval(FlatVector vector, int row) {
    ByteBuffer parts =
        ByteBuffer.wrap(vector.getBytes(row).toArray()).order(ByteOrder.LITTLE_ENDIAN);
    return List.<Object>of(
        parts.getInt(), parts.getInt(), Integer.toUnsignedLong(parts.getInt()) * 1000);
  }
}
