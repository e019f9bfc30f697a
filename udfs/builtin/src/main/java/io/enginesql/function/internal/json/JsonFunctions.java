package io.enginesql.function.internal.json;

import static io.enginesql.types.DataTypes.IntegerType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.enginesql.function.internal.format.JsonText;
import io.enginesql.function.internal.support.FormatArguments;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads, searches and writes JSON. The options are those of the file format. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class JsonFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "from_json",
                "Reads JSON as a struct, array or map of a schema, with a map of options.",
                "from_json('{\"id\": 7}', 'id INT').id",
                "7")
            .takes(ANY, ANY)
            .optional(ANY)
            .shownAs("from_json({0})")
            .scalar(JsonFunctions::read),
        function(
                "to_json",
                "Writes a struct, array or map as JSON, with a map of options.",
                "to_json(named_struct('id', 7))",
                "{\"id\":7}")
            .takes(ANY)
            .optional(ANY)
            .shownAs("to_json({0})")
            .scalar(JsonFunctions::write),
        function(
                "schema_of_json",
                "The type that a constant JSON text suggests, with a map of options.",
                "schema_of_json('{\"ids\": [7]}')",
                "STRUCT<ids: ARRAY<BIGINT>>")
            .takes(ANY)
            .optional(ANY)
            .shownAs("schema_of_json({0})")
            .scalar(
                call ->
                    Literal.of(
                        JsonText.schemaOf(
                                FormatArguments.sample(call),
                                FormatArguments.options(call, 1),
                                call.settings())
                            .sql())),
        function(
                "get_json_object",
                "What a path of `$`, `.name`, `['name']`, `[index]` and `[*]` leads to, as a"
                    + " string, or null.",
                "get_json_object('{\"ids\": [7, 8]}', '$.ids[1]')",
                "8")
            .takes(STRING.exactly(), STRING.exactly())
            .returnsNullable(
                StringType,
                task -> {
                  Compiled<JsonPath> paths = new Compiled<>(JsonPath::new);
                  return Kernels.rows(
                      StringType,
                      (in, row, out) ->
                          Values.append(out, paths.get(in[1], row).find(in[0].getBytes(row))));
                }),
        function(
                "json_array_length",
                "The number of elements in a JSON array, or null for anything else.",
                "json_array_length('[7, [8, 9]]')",
                "2")
            .takes(STRING.exactly())
            .scalar(
                RowCalls.nullable(
                    IntegerType,
                    (in, row, out) ->
                        Values.append(
                            out, JsonTexts.read(in[0].getBytes(row), JsonFunctions::length)))),
        function(
                "json_object_keys",
                "The keys of a JSON object, or null for anything else.",
                "json_object_keys('{\"id\": 7, \"tags\": {}}')",
                "[id, tags]")
            .takes(STRING.exactly())
            .scalar(
                RowCalls.nullable(
                    new ArrayType(StringType, true),
                    (in, row, out) ->
                        Values.append(
                            out, JsonTexts.read(in[0].getBytes(row), JsonFunctions::keys)))),
        function(
                "json_tuple",
                "One row with the values of the given keys of a JSON object, as strings.",
                "SELECT c1 FROM json_tuple('{\"id\": 7, \"name\": \"tea\"}', 'id', 'name')",
                "tea")
            .takes(ANY, ANY)
            .repeated(ANY)
            .generator(JsonFunctions::tuple));
  }

  private static Expression read(CallSite call) {
    DataType type = FormatArguments.schema(call, 1);
    if (!type.kind().isNested()) {
      throw call.mismatch(
          "INVALID_JSON_SCHEMA",
          "the schema must be a struct, an array or a map, not " + type.sql() + ".");
    }
    if (Types.contains(
        type, part -> part instanceof MapType map && map.keyType().kind() != TypeKind.STRING)) {
      throw call.mismatch("INVALID_JSON_MAP_KEY_TYPE", "the keys of a map in JSON are strings.");
    }
    if (type instanceof MapType) {
      call.showAs("entries");
    }
    return FormatArguments.reading(
        call, type, (options, settings) -> JsonText.reader(type, options, settings));
  }

  private static Expression write(CallSite call) {
    DataType type = call.type(0);
    if (type.kind() == TypeKind.NULL) {
      return Expression.Literal.nullOf(StringType);
    }
    if (!type.kind().isNested()) {
      FormatArguments.options(call, 1);
      throw call.mismatch(
          "INVALID_JSON_SCHEMA",
          "the value must be a struct, an array or a map, not " + type.sql() + ".");
    }
    return FormatArguments.writing(
        call, (options, settings) -> JsonText.writer(type, options, settings));
  }

  private static @Nullable Integer length(JsonParser json) throws IOException {
    if (!json.isExpectedStartArrayToken()) {
      return null;
    }
    int length = 0;
    for (; json.nextToken() != JsonToken.END_ARRAY; length++) {
      json.skipChildren();
    }
    return length;
  }

  private static @Nullable List<String> keys(JsonParser json) throws IOException {
    if (!json.isExpectedStartObjectToken()) {
      return null;
    }
    List<String> keys = new ArrayList<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      keys.add(key);
      json.nextToken();
      json.skipChildren();
    }
    return keys;
  }

  private static Expression tuple(CallSite call) {
    if (!call.types().stream().allMatch(type -> type.kind() == TypeKind.STRING)) {
      throw call.mismatch("NON_STRING_TYPE", "all arguments must be strings.");
    }
    StructType columns = new StructType();
    for (int i = 1; i < call.count(); i++) {
      columns = columns.add("c" + (i - 1), StringType);
    }
    return RowCalls.withNulls(
        call,
        new ArrayType(columns, false),
        false,
        (in, row, out) -> {
          List<@Nullable String> keys = new ArrayList<>();
          for (int i = 1; i < in.length; i++) {
            keys.add(in[i].isNull(row) ? null : in[i].getString(row));
          }
          Map<String, String> found =
              in[0].isNull(row)
                  ? null
                  : JsonTexts.read(in[0].getBytes(row), json -> values(json, keys));
          List<@Nullable String> values = new ArrayList<>();
          keys.forEach(key -> values.add(found == null ? null : found.get(key)));
          Values.append(out, List.of(values));
        });
  }

  private static @Nullable Map<String, String> values(JsonParser json, List<@Nullable String> keys)
      throws IOException {
    if (!json.isExpectedStartObjectToken()) {
      return null;
    }
    Map<String, String> values = new HashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() != JsonToken.VALUE_NULL && keys.contains(key)) {
        values.put(key, JsonTexts.plain(json));
      } else {
        json.skipChildren();
      }
    }
    return values;
  }
}
