package io.enginesql.sql.internal.command;

import io.enginesql.core.internal.Json;
import io.enginesql.core.internal.Lists;
import io.enginesql.sql.internal.command.table.ColumnDefinitions;
import io.enginesql.types.ArrayType;
import io.enginesql.types.CharType;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StringType;
import io.enginesql.types.StructType;
import io.enginesql.types.VarcharType;
import io.enginesql.types.spi.TypeKind;
import java.util.List;

/** Types as DESCRIBE AS JSON gives them. */
final class DescribedTypes {
  private DescribedTypes() {}

  static List<Object> fields(StructType struct) {
    return Lists.map(
        List.of(struct.fields()),
        field ->
            Json.object(
                "name",
                field.name(),
                "type",
                tree(field.dataType()),
                "nullable",
                field.nullable(),
                "comment",
                field.getComment().orNull(),
                "default",
                ColumnDefinitions.defaultText(field).orElse(null)));
  }

  private static Object tree(DataType type) {
    if (type instanceof StructType struct) {
      return Json.object("name", "struct", "fields", fields(struct));
    } else if (type instanceof ArrayType array) {
      return Json.object(
          "name",
          "array",
          "element_type",
          tree(array.elementType()),
          "element_nullable",
          array.containsNull());
    } else if (type instanceof MapType map) {
      return Json.object(
          "name",
          "map",
          "key_type",
          tree(map.keyType()),
          "value_type",
          tree(map.valueType()),
          "value_nullable",
          map.valueContainsNull());
    } else if (type instanceof DecimalType decimal) {
      return Json.object(
          "name",
          "decimal",
          "precision",
          (long) decimal.precision(),
          "scale",
          (long) decimal.scale());
    } else if (type instanceof CharType fixed) {
      return Json.object("name", "char", "length", (long) fixed.length());
    } else if (type instanceof VarcharType limited) {
      return Json.object("name", "varchar", "length", (long) limited.length());
    } else if (type instanceof StringType) {
      return Json.object("name", "string", "collation", "UTF8_BINARY");
    } else if (type.kind().isAnsiInterval()) {
      String[] words = type.simpleString().split(" ");
      return Json.object(
          "name", "interval", "start_unit", words[1], "end_unit", words[words.length - 1]);
    }
    return Json.object(
        "name", type.kind() == TypeKind.TIMESTAMP ? "timestamp_ltz" : type.simpleString());
  }
}
