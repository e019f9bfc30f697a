package io.enginesql.function.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.StructVector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes the values of one type as JSON. */
@FunctionalInterface
public interface JsonValueWriter {
  /** Writes a value that is not null. */
  void write(FlatVector values, int row, JsonGenerator json) throws IOException;

  /**
   * @param exact see {@link ValueFormats#writer}
   */
  static JsonValueWriter of(DataType type, ValueFormats formats, boolean exact) {
    return switch (type.kind()) {
      case BOOLEAN -> (values, row, json) -> json.writeBoolean(values.getBoolean(row));
      case BYTE, SHORT, INTEGER, LONG ->
          (values, row, json) -> json.writeNumber(values.getLong(row));
      case FLOAT -> (values, row, json) -> json.writeNumber((float) values.getDouble(row));
      case DOUBLE -> (values, row, json) -> json.writeNumber(values.getDouble(row));
      case DECIMAL ->
          (values, row, json) ->
              json.writeNumber(values.getDecimal(row, ((DecimalType) type).scale()));
      case STRING -> (values, row, json) -> json.writeString(values.getString(row));
      case BINARY -> (values, row, json) -> json.writeBinary(values.getBytes(row).toArray());
      case ARRAY -> array(orNull(of(((ArrayType) type).elementType(), formats, exact)));
      case MAP -> map((MapType) type, formats, exact);
      case STRUCT -> struct((StructType) type, formats, exact);
      default -> {
        TextWriter text = formats.writer(type, exact);
        yield (values, row, json) -> json.writeString(text.text(values, row));
      }
    };
  }

  private static JsonValueWriter orNull(JsonValueWriter writer) {
    return (values, row, json) -> {
      if (values.isNull(row)) {
        json.writeNull();
      } else {
        writer.write(values, row, json);
      }
    };
  }

  private static JsonValueWriter array(JsonValueWriter element) {
    return (values, row, json) -> {
      ArrayVector arrays = (ArrayVector) values;
      json.writeStartArray();
      for (int i = 0; i < arrays.lengths()[row]; i++) {
        element.write(arrays.elements(), arrays.starts()[row] + i, json);
      }
      json.writeEndArray();
    };
  }

  /** A key that is an array or a struct has its parts in brackets, with commas and no spaces. */
  private static TextWriter keyWriter(DataType type, ValueFormats formats, boolean exact) {
    if (!type.kind().isNested()) {
      return formats.writer(type, exact);
    }
    List<DataType> types =
        type instanceof StructType struct
            ? Types.fieldTypes(struct)
            : List.of(Layout.elementType(type));
    List<TextWriter> writers = types.stream().map(part -> keyWriter(part, formats, exact)).toList();
    return (values, row, out) -> {
      int count = values instanceof ArrayVector arrays ? arrays.lengths()[row] : writers.size();
      StringJoiner parts = new StringJoiner(",", "[", "]");
      for (int i = 0; i < count; i++) {
        FlatVector part =
            values instanceof ArrayVector arrays
                ? arrays.elements()
                : ((StructVector) values).field(i);
        int at = values instanceof ArrayVector arrays ? arrays.starts()[row] + i : row;
        parts.add(part.isNull(at) ? "null" : writers.get(i % writers.size()).text(part, at));
      }
      out.write(Bytes.of(parts.toString()));
    };
  }

  private static JsonValueWriter map(MapType type, ValueFormats formats, boolean exact) {
    TextWriter keyText = keyWriter(type.keyType(), formats, exact);
    JsonValueWriter value = orNull(of(type.valueType(), formats, exact));
    boolean sorted = formats.options().flag("sortKeys", false);
    return (values, row, json) -> {
      ArrayVector maps = (ArrayVector) values;
      StructVector entries = (StructVector) maps.elements();
      List<Map.Entry<String, Integer>> keys = new ArrayList<>();
      for (int i = maps.starts()[row]; keys.size() < maps.lengths()[row]; i++) {
        keys.add(Map.entry(keyText.text(entries.field(0), i), i));
      }
      if (sorted) {
        keys.sort(Map.Entry.comparingByKey());
      }
      json.writeStartObject();
      for (Map.Entry<String, Integer> key : keys) {
        json.writeFieldName(key.getKey());
        value.write(entries.field(1), key.getValue(), json);
      }
      json.writeEndObject();
    };
  }

  private static JsonValueWriter struct(StructType type, ValueFormats formats, boolean exact) {
    boolean skipsNulls =
        formats
            .options()
            .flag("ignoreNullFields", formats.settings().get(Settings.JSON_IGNORE_NULLS));
    List<Integer> order = new ArrayList<>();
    SerializedString[] names = new SerializedString[type.size()];
    JsonValueWriter[] writers = new JsonValueWriter[type.size()];
    for (int i = 0; i < writers.length; i++) {
      order.add(i);
      names[i] = new SerializedString(type.apply(i).name());
      writers[i] = orNull(of(type.apply(i).dataType(), formats, exact));
    }
    if (formats.options().flag("sortKeys", false)) {
      order.sort(Comparator.comparing(i -> type.apply(i).name()));
    }
    return (values, row, json) -> {
      json.writeStartObject();
      for (int i : order) {
        FlatVector field = ((StructVector) values).field(i);
        if (!skipsNulls || !field.isNull(row)) {
          json.writeFieldName(names[i]);
          writers[i].write(field, row, json);
        }
      }
      json.writeEndObject();
    };
  }
}
