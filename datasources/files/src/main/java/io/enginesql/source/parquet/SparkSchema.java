package io.enginesql.source.parquet;

import io.enginesql.source.file.Schemas;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DayTimeIntervalType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.TimeType;
import io.enginesql.types.YearMonthIntervalType;
import io.enginesql.types.internal.Types;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The schema that Spark keeps in a footer as JSON. It has the types that Parquet cannot name. */
public final class SparkSchema {
  public static final String PROPERTY = "org.apache.spark.sql.parquet.row.metadata";


  private SparkSchema() {}

  public static String write(StructType schema) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(json, Types.withoutLengthLimits(schema));
    }
    return text.toString();
  }

  /** Restores intervals, the precision of times, and the type of NULL. */
  static StructType refine(StructType stored, @Nullable String text) {
    if (text == null
        || !(text.contains("\"interval ")
            || text.contains("\"time(")
            || text.contains("\"void\""))) {
      return stored;
    }
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      return (StructType) refine(stored, tree(json));
    } catch (IOException unreadable) {
      return stored;
    }
  }

  private static DataType refine(DataType stored, @Nullable Object described) {
    if (described instanceof String name) {
      return Schemas.storedAsInteger(name, stored);
    }
    if (!(described instanceof Map<?, ?> parts)) {
      return stored;
    }
    if (stored instanceof ArrayType array) {
      return new ArrayType(refine(array.elementType(), parts.get("elementType")), true);
    }
    if (stored instanceof MapType map) {
      return new MapType(
          refine(map.keyType(), parts.get("keyType")),
          refine(map.valueType(), parts.get("valueType")),
          true);
    }
    if (stored instanceof StructType struct
        && parts.get("fields") instanceof List<?> fields
        && fields.size() == struct.size()) {
      StructType refined = new StructType();
      for (StructField field : struct.fields()) {
        Object type = fields.get(refined.size()) instanceof Map<?, ?> map ? map.get("type") : null;
        refined = refined.add(field.name(), refine(field.dataType(), type));
      }
      return refined;
    }
    return stored;
  }

  private static Object tree(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(tree(json));
      }
      return items;
    }
    if (json.currentToken() != JsonToken.START_OBJECT) {
      return json.getText();
    }
    Map<String, Object> members = new HashMap<>();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      members.put(name, tree(json));
    }
    return members;
  }

  private static void write(JsonGenerator json, DataType type) throws IOException {
    if (!type.kind().isNested()) {
      boolean parameters = type instanceof DecimalType || type instanceof TimeType;
      json.writeString(
          parameters || type.kind().isAnsiInterval()
              ? type.catalogString()
              : type.kind().typeName());
      return;
    }
    json.writeStartObject();
    json.writeStringField("type", type.kind().typeName());
    if (type instanceof ArrayType array) {
      member(json, "elementType", array.elementType(), "containsNull");
    } else if (type instanceof MapType map) {
      json.writeFieldName("keyType");
      write(json, map.keyType());
      member(json, "valueType", map.valueType(), "valueContainsNull");
    } else {
      json.writeArrayFieldStart("fields");
      for (StructField field : ((StructType) type).fields()) {
        json.writeStartObject();
        json.writeStringField("name", field.name());
        member(json, "type", field.dataType(), "nullable");
        json.writeObjectFieldStart("metadata");
        json.writeEndObject();
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void member(JsonGenerator json, String name, DataType type, String nullable)
      throws IOException {
    json.writeFieldName(name);
    write(json, type);
    json.writeBooleanField(nullable, true);
  }
}
