package io.enginesql.source.internal.parquet.write;

import io.enginesql.source.internal.file.schema.Conversions;
import io.enginesql.source.internal.parquet.page.LittleEndian;
import io.enginesql.source.internal.parquet.page.PlainValues;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.WideVector;
import java.math.BigInteger;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.IntType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MicroSeconds;
import org.apache.parquet.format.MilliSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;

/** How each primitive type is stored: its annotation, and its values as longs or bytes. */
final class PhysicalTypes {
  private static final int INT_DIGITS = 9;
  private static final long MICROS_PER_DAY = 86_400_000_000L;
  private static final int JULIAN_DAY_OF_EPOCH = 2_440_588;

  private PhysicalTypes() {}

  static SchemaElement annotate(SchemaElement column, DataType type, ParquetEncoder encoder) {
    return switch (type.kind()) {
      case NULL ->
          column
              .setType(Type.INT32)
              .setLogicalType(LogicalType.UNKNOWN(new org.apache.parquet.format.NullType()));
      case BOOLEAN -> column.setType(Type.BOOLEAN);
      case BYTE -> smallInteger(column, Byte.SIZE).setConverted_type(ConvertedType.INT_8);
      case SHORT -> smallInteger(column, Short.SIZE).setConverted_type(ConvertedType.INT_16);
      case INTEGER, YEAR_MONTH_INTERVAL -> column.setType(Type.INT32);
      case LONG, DAY_TIME_INTERVAL -> column.setType(Type.INT64);
      case FLOAT -> column.setType(Type.FLOAT);
      case DOUBLE -> column.setType(Type.DOUBLE);
      case DECIMAL -> decimal(column, (DecimalType) type, encoder.legacy());
      case BINARY -> column.setType(Type.BYTE_ARRAY);
      case STRING ->
          column
              .setType(Type.BYTE_ARRAY)
              .setConverted_type(ConvertedType.UTF8)
              .setLogicalType(LogicalType.STRING(new org.apache.parquet.format.StringType()));
      case DATE ->
          column
              .setType(Type.INT32)
              .setConverted_type(ConvertedType.DATE)
              .setLogicalType(LogicalType.DATE(new org.apache.parquet.format.DateType()));
      case TIME ->
          column
              .setType(Type.INT64)
              .setLogicalType(
                  LogicalType.TIME(new org.apache.parquet.format.TimeType(false, micros())));
      case TIMESTAMP_NTZ -> timestamp(column, false, micros());
      case TIMESTAMP ->
          switch (encoder.timestamps()) {
            case "INT96" -> column.setType(Type.INT96);
            case "TIMESTAMP_MILLIS" ->
                timestamp(column, true, TimeUnit.MILLIS(new MilliSeconds()))
                    .setConverted_type(ConvertedType.TIMESTAMP_MILLIS);
            default ->
                timestamp(column, true, micros()).setConverted_type(ConvertedType.TIMESTAMP_MICROS);
          };
      case CALENDAR_INTERVAL, ARRAY, MAP, STRUCT ->
          throw new IllegalArgumentException(type + " is not primitive.");
    };
  }

  /**
   * Values without nulls as a {@link LongVector}, floats by their bits, or a {@link BytesVector}.
   */
  static FlatVector physical(SchemaWriter.Column column, FlatVector values) {
    SchemaElement element = column.element();
    if (values instanceof DoubleVector doubles) {
      long[] bits = new long[values.size()];
      for (int row = 0; row < bits.length; row++) {
        double value = doubles.values()[row];
        bits[row] =
            element.type == Type.FLOAT
                ? Float.floatToRawIntBits((float) value)
                : Double.doubleToRawLongBits(value);
      }
      return new LongVector(bits, null, bits.length);
    }
    if (element.type == Type.FIXED_LEN_BYTE_ARRAY || element.type == Type.INT96) {
      return fixedBytes(element, values);
    }
    if (column.type().kind() == TypeKind.TIME
        || element.converted_type == ConvertedType.TIMESTAMP_MILLIS) {
      return Conversions.longs(value -> Math.floorDiv(value, 1000)).apply(values);
    }
    return values;
  }

  private static FlatVector fixedBytes(SchemaElement element, FlatVector values) {
    int width = PlainValues.width(element);
    int size = values.size();
    byte[] data = new byte[size * width];
    int[] starts = new int[size];
    int[] lengths = new int[size];
    for (int row = 0; row < size; row++) {
      int start = row * width;
      starts[row] = start;
      lengths[row] = width;
      long low = values instanceof WideVector wide ? wide.low()[row] : values.getLong(row);
      if (element.type == Type.INT96) {
        LittleEndian.putLong(data, start, Math.floorMod(low, MICROS_PER_DAY) * 1000);
        int day = (int) Math.floorDiv(low, MICROS_PER_DAY) + JULIAN_DAY_OF_EPOCH;
        LittleEndian.putInt(data, start + Long.BYTES, day);
      } else {
        long high = values instanceof WideVector wide ? wide.high(row) : low >> 63;
        for (int i = 0; i < width; i++) {
          data[start + width - 1 - i] =
              (byte) ((i < Long.BYTES ? low : high) >>> (Byte.SIZE * (i & 7)));
        }
      }
    }
    return new BytesVector(data, starts, lengths, null, size);
  }

  private static SchemaElement smallInteger(SchemaElement column, int bits) {
    return column
        .setType(Type.INT32)
        .setLogicalType(LogicalType.INTEGER(new IntType((byte) bits, true)));
  }

  private static SchemaElement timestamp(SchemaElement column, boolean instant, TimeUnit unit) {
    return column
        .setType(Type.INT64)
        .setLogicalType(
            LogicalType.TIMESTAMP(new org.apache.parquet.format.TimestampType(instant, unit)));
  }

  private static TimeUnit micros() {
    return TimeUnit.MICROS(new MicroSeconds());
  }

  private static SchemaElement decimal(SchemaElement column, DecimalType type, boolean legacy) {
    int precision = type.precision();
    column.setConverted_type(ConvertedType.DECIMAL).setPrecision(precision).setScale(type.scale());
    column.setLogicalType(
        LogicalType.DECIMAL(new org.apache.parquet.format.DecimalType(type.scale(), precision)));
    if (!legacy && precision <= Layout.LONG_DIGITS) {
      return column.setType(precision <= INT_DIGITS ? Type.INT32 : Type.INT64);
    }
    int bytes = BigInteger.TEN.pow(precision).bitLength() / Byte.SIZE + 1;
    return column.setType(Type.FIXED_LEN_BYTE_ARRAY).setType_length(bytes);
  }
}
