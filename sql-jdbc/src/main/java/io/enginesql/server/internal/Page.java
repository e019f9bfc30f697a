package io.enginesql.server.internal;

import io.enginesql.jdbc.internal.Cursor;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.StructField;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hive.service.rpc.thrift.TBinaryColumn;
import org.apache.hive.service.rpc.thrift.TBoolColumn;
import org.apache.hive.service.rpc.thrift.TByteColumn;
import org.apache.hive.service.rpc.thrift.TColumn;
import org.apache.hive.service.rpc.thrift.TColumnDesc;
import org.apache.hive.service.rpc.thrift.TDoubleColumn;
import org.apache.hive.service.rpc.thrift.TI16Column;
import org.apache.hive.service.rpc.thrift.TI32Column;
import org.apache.hive.service.rpc.thrift.TI64Column;
import org.apache.hive.service.rpc.thrift.TPrimitiveTypeEntry;
import org.apache.hive.service.rpc.thrift.TStringColumn;
import org.apache.hive.service.rpc.thrift.TTableSchema;
import org.apache.hive.service.rpc.thrift.TTypeDesc;
import org.apache.hive.service.rpc.thrift.TTypeEntry;
import org.apache.hive.service.rpc.thrift.TTypeId;
import org.apache.hive.service.rpc.thrift.TTypeQualifierValue;
import org.apache.hive.service.rpc.thrift.TTypeQualifiers;
import org.jspecify.annotations.Nullable;

/** Some rows of a result, as the protocol's columns. What it has no column for goes as text. */
final class Page {
  private static final int MOST_ROWS = 10_000;
  private static final int MOST_BYTES = 4 << 20;

  private final List<TTypeId> types;
  private final List<List<@Nullable Object>> values = new ArrayList<>();
  private int size;

  Page(Cursor cursor, long maxRows) {
    types = cursor.fields().stream().map(field -> typeId(field.dataType())).toList();
    types.forEach(type -> values.add(new ArrayList<>()));
    long bytes = 0;
    while (size < Math.min(maxRows, MOST_ROWS)
        && bytes < MOST_BYTES
        && !types.isEmpty()
        && cursor.next()) {
      for (int column = 0; column < types.size(); column++) {
        Object value =
            switch (types.get(column)) {
              case BOOLEAN_TYPE, TINYINT_TYPE, SMALLINT_TYPE, INT_TYPE, BIGINT_TYPE, DOUBLE_TYPE ->
                  cursor.value(column);
              // Through its text, so that the float 0.1 does not arrive as 0.10000000149.
              case FLOAT_TYPE ->
                  cursor.value(column) instanceof Float number
                      ? Double.valueOf(number.toString())
                      : null;
              case BINARY_TYPE ->
                  cursor.value(column) instanceof byte[] data ? ByteBuffer.wrap(data) : null;
              case ARRAY_TYPE, MAP_TYPE, STRUCT_TYPE -> cursor.json(column);
              default -> cursor.text(column);
            };
        bytes +=
            value instanceof String text
                ? text.length()
                : value instanceof ByteBuffer data ? data.remaining() : Long.BYTES;
        values.get(column).add(value);
      }
      size++;
    }
  }

  int size() {
    return size;
  }

  List<TColumn> columns() {
    return IntStream.range(0, types.size())
        .mapToObj(column -> column(types.get(column), values.get(column)))
        .toList();
  }

  static TTableSchema schema(List<StructField> fields) {
    TTableSchema schema = new TTableSchema(new ArrayList<>());
    for (StructField field : fields) {
      TPrimitiveTypeEntry type = new TPrimitiveTypeEntry(typeId(field.dataType()));
      if (field.dataType() instanceof DecimalType decimal) {
        type.setTypeQualifiers(
            new TTypeQualifiers(
                Map.of(
                    "precision",
                    TTypeQualifierValue.i32Value(decimal.precision()),
                    "scale",
                    TTypeQualifierValue.i32Value(decimal.scale()))));
      }
      schema.addToColumns(
          new TColumnDesc(
              field.name(),
              new TTypeDesc(List.of(TTypeEntry.primitiveEntry(type))),
              schema.getColumnsSize() + 1));
    }
    return schema;
  }

  static TColumn column(TTypeId type, List<@Nullable Object> values) {
    BitSet missing = new BitSet();
    IntStream.range(0, values.size()).filter(row -> values.get(row) == null).forEach(missing::set);
    ByteBuffer nulls =
        ByteBuffer.wrap(Arrays.copyOf(missing.toByteArray(), values.size() / Byte.SIZE + 1));
    return switch (type) {
      case BOOLEAN_TYPE ->
          TColumn.boolVal(new TBoolColumn(filled(values, Boolean.class, false), nulls));
      case TINYINT_TYPE ->
          TColumn.byteVal(new TByteColumn(filled(values, Byte.class, (byte) 0), nulls));
      case SMALLINT_TYPE ->
          TColumn.i16Val(new TI16Column(filled(values, Short.class, (short) 0), nulls));
      case INT_TYPE -> TColumn.i32Val(new TI32Column(filled(values, Integer.class, 0), nulls));
      case BIGINT_TYPE -> TColumn.i64Val(new TI64Column(filled(values, Long.class, 0L), nulls));
      case FLOAT_TYPE, DOUBLE_TYPE ->
          TColumn.doubleVal(new TDoubleColumn(filled(values, Double.class, 0.0), nulls));
      case BINARY_TYPE ->
          TColumn.binaryVal(
              new TBinaryColumn(filled(values, ByteBuffer.class, ByteBuffer.allocate(0)), nulls));
      default -> TColumn.stringVal(new TStringColumn(filled(values, String.class, ""), nulls));
    };
  }

  private static <T> List<T> filled(List<@Nullable Object> values, Class<T> type, T filler) {
    return values.stream().map(value -> value == null ? filler : type.cast(value)).toList();
  }

  private static TTypeId typeId(DataType type) {
    return switch (type.kind()) {
      case BOOLEAN -> TTypeId.BOOLEAN_TYPE;
      case BYTE -> TTypeId.TINYINT_TYPE;
      case SHORT -> TTypeId.SMALLINT_TYPE;
      case INTEGER -> TTypeId.INT_TYPE;
      case LONG -> TTypeId.BIGINT_TYPE;
      case FLOAT -> TTypeId.FLOAT_TYPE;
      case DOUBLE -> TTypeId.DOUBLE_TYPE;
      case DECIMAL -> TTypeId.DECIMAL_TYPE;
      case BINARY -> TTypeId.BINARY_TYPE;
      case DATE -> TTypeId.DATE_TYPE;
      case TIMESTAMP, TIMESTAMP_NTZ -> TTypeId.TIMESTAMP_TYPE;
      case ARRAY -> TTypeId.ARRAY_TYPE;
      case MAP -> TTypeId.MAP_TYPE;
      case STRUCT -> TTypeId.STRUCT_TYPE;
      default -> TTypeId.STRING_TYPE;
    };
  }
}
