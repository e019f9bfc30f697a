package io.enginesql.source.internal.parquet.schema;

import io.enginesql.core.internal.Json;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schema that Spark keeps in a footer as JSON. It has the types that Parquet cannot name. */
public final class SparkSchema {
  public static final String PROPERTY = "org.apache.spark.sql.parquet.row.metadata";

  private SparkSchema() {}

  public static String write(StructType schema) {
    return Types.asNullable(Types.withoutLengthLimits(schema)).json();
  }

  /** Restores intervals, the precision of times, the type of NULL, and comments. */
  public static StructType refine(StructType stored, @Nullable String text) {
    if (text == null
        || Stream.of("\"interval ", "\"time(", "\"void\"", "\"comment\"")
            .noneMatch(text::contains)) {
      return stored;
    }
    return (StructType) refine(stored, Json.parse(text));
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
        Map<?, ?> notes = fields.get(refined.size()) instanceof Map<?, ?> map ? map : Map.of();
        DataType type = refine(field.dataType(), notes.get("type"));
        refined =
            notes.get("metadata") instanceof Map<?, ?> metadata
                    && metadata.get("comment") instanceof String comment
                ? refined.add(field.name(), type, true, comment)
                : refined.add(field.name(), type);
      }
      return refined;
    }
    return stored;
  }
}
