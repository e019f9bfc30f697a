package io.enginesql.types.internal;

import io.enginesql.core.internal.Json;
import io.enginesql.core.internal.Json.Members;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.MapType;
import io.enginesql.types.Metadata;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Types in the JSON form that Spark uses, as the trees of {@link Json}. */
public final class TypeJson {
  private TypeJson() {}

  public static Object toTree(DataType type) {
    if (type instanceof ArrayType array) {
      return Json.object(
          "type",
          "array",
          "elementType",
          toTree(array.elementType()),
          "containsNull",
          array.containsNull());
    }
    if (type instanceof MapType map) {
      return Json.object(
          "type",
          "map",
          "keyType",
          toTree(map.keyType()),
          "valueType",
          toTree(map.valueType()),
          "valueContainsNull",
          map.valueContainsNull());
    }
    if (type instanceof StructType struct) {
      return Json.object(
          "type",
          "struct",
          "fields",
          Arrays.stream(struct.fields()).map(TypeJson::toTree).toList());
    }
    return type.typeName();
  }

  public static DataType fromTree(@Nullable Object tree) {
    if (tree instanceof String name) {
      return fromName(name);
    }
    Members type = Members.of(tree);
    return switch (type.text("type")) {
      case "array" -> new ArrayType(fromTree(type.get("elementType")), type.flag("containsNull"));
      case "map" ->
          new MapType(
              fromTree(type.get("keyType")),
              fromTree(type.get("valueType")),
              type.flag("valueContainsNull"));
      case "struct" ->
          DataTypes.createStructType(type.objects("fields").stream().map(TypeJson::field).toList());
      case "udt" -> fromTree(type.get("sqlType"));
      default ->
          throw new IllegalArgumentException("'" + type.text("type") + "' is not a kind of type");
    };
  }

  /** Metadata, or one of its values, as a tree. */
  public static Object metadataTree(Object value) {
    if (value instanceof Metadata metadata) {
      Map<String, Object> members = new LinkedHashMap<>();
      metadata.map().forEach((key, member) -> members.put(key, metadataTree(member)));
      return members;
    }
    return value instanceof List<?> items
        ? items.stream().map(TypeJson::metadataTree).toList()
        : value;
  }

  private static Object toTree(StructField field) {
    return Json.object(
        "name",
        field.name(),
        "type",
        toTree(field.dataType()),
        "nullable",
        field.nullable(),
        "metadata",
        metadataTree(field.metadata()));
  }

  private static StructField field(Members field) {
    Object metadata = field.values().get("metadata");
    boolean nullable = !field.values().containsKey("nullable") || field.flag("nullable");
    return new StructField(
        field.text("name"),
        fromTree(field.get("type")),
        nullable,
        metadata == null ? Metadata.empty() : Metadata.fromJson(Json.write(metadata, false)));
  }

  /** The names that SQL spells otherwise, or reads by a setting, come first. */
  private static DataType fromName(String name) {
    return switch (name) {
      case "timestamp" -> DataTypes.TimestampType;
      case "interval" -> DataTypes.CalendarIntervalType;
      case "null" -> DataTypes.NullType;
      default -> DataType.fromDDL(name);
    };
  }
}
