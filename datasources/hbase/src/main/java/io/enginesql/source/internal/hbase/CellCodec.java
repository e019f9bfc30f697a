package io.enginesql.source.internal.hbase;

import io.enginesql.core.AnalysisException;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.StructField;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.Values;
import io.enginesql.vector.VectorBuilder;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import org.apache.hadoop.hbase.util.Bytes;

/** The bytes of one type's values: their text, or else what HBase's {@code Bytes.toBytes} gives. */
record CellCodec(DataType type, boolean isText, ZoneId zone) implements Serializable {
  /** Gives the bytes of a value that is not null. */
  interface Encoder {
    byte[] encode(FlatVector values, int row);
  }

  static CellCodec of(StructField field, boolean isText, ZoneId zone) {
    TypeKind kind = field.dataType().kind();
    if (kind.isNested() || kind == TypeKind.CALENDAR_INTERVAL || kind == TypeKind.NULL) {
      throw new AnalysisException(
          "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
          "A cell of HBase cannot hold `"
              + field.name()
              + "`, which is "
              + field.dataType().sql()
              + ".");
    }
    return new CellCodec(
        field.dataType(), isText && Layout.of(field.dataType()) != Layout.BYTES, zone);
  }

  /**
   * Whether each value has just one spelling, which sorts as the value does apart from its sign.
   */
  boolean isOrdered() {
    return Layout.of(type) == Layout.BYTES || isSigned();
  }

  /** Whether values are integers in two's complement, so that the negative ones sort last. */
  boolean isSigned() {
    return !isText
        && Layout.of(type) == Layout.LONG
        && type.kind() != TypeKind.DECIMAL
        && type.kind() != TypeKind.BOOLEAN;
  }

  /** The bytes of a boxed value. */
  byte[] encode(Object value) {
    return encoder().encode(Values.toVector(type, List.of(value)), 0);
  }

  Encoder encoder() {
    if (isText) {
      TextWriter writer = TextWriter.of(type, CastMode.ANSI, zone);
      return (values, row) -> Bytes.toBytes(writer.text(values, row));
    }
    return switch (type.kind()) {
      case STRING, BINARY -> (values, row) -> values.getBytes(row).toArray();
      case BOOLEAN -> (values, row) -> Bytes.toBytes(values.getBoolean(row));
      case FLOAT -> (values, row) -> Bytes.toBytes((float) values.getDouble(row));
      case DOUBLE -> (values, row) -> Bytes.toBytes(values.getDouble(row));
      case DECIMAL ->
          (values, row) -> Bytes.toBytes(values.getDecimal(row, ((DecimalType) type).scale()));
      default ->
          (values, row) -> Bytes.tail(Bytes.toBytes(values.getLong(row)), type.defaultSize());
    };
  }

  TextReader decoder() {
    if (isText || Layout.of(type) == Layout.BYTES) {
      return TextReader.of(type, CastMode.ANSI, zone);
    }
    return type instanceof DecimalType decimal
        ? (data, start, end, out) ->
            end - start > Integer.BYTES
                && Decimals.append(Bytes.toBigDecimal(data, start, end - start), decimal, out)
        : this::decodeFixedWidth;
  }

  private boolean decodeFixedWidth(byte[] data, int start, int end, VectorBuilder out) {
    if (end - start != type.defaultSize()) {
      return false;
    }
    long bits = data[start];
    for (int i = start + 1; i < end; i++) {
      bits = bits << Byte.SIZE | Byte.toUnsignedLong(data[i]);
    }
    switch (type.kind()) {
      case BOOLEAN -> out.appendBoolean(bits != 0);
      case FLOAT -> out.appendDouble(Float.intBitsToFloat((int) bits));
      case DOUBLE -> out.appendDouble(Double.longBitsToDouble(bits));
      default -> out.appendLong(bits);
    }
    return true;
  }
}
