package io.enginesql.function.internal.map;

import static io.enginesql.types.DataTypes.NullType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.ARRAY;
import static io.enginesql.udf.spi.ArgumentType.MAP;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.string.Splitter;
import io.enginesql.function.internal.support.Items;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Functions that make maps and take them apart. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class MapFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "map",
                "A map of keys and values in turn.",
                "map('a', 1, 'b', 2)",
                "{a -> 1, b -> 2}")
            .repeated(ANY)
            .scalar(MapFunctions::map),
        function(
                "map_from_arrays",
                "A map of an array of keys and an equally long array of values.",
                "map_from_arrays(array('a', 'b'), array(1, 2))",
                "{a -> 1, b -> 2}")
            .takes(ARRAY, ARRAY)
            .scalar(MapFunctions::fromArrays),
        function(
                "map_from_entries",
                "A map of an array of structs, each a key and a value.",
                "map_from_entries(array(struct('a', 1)))",
                "{a -> 1}")
            .takes(ANY)
            .scalar(MapFunctions::fromEntries),
        function(
                "map_concat",
                "One map with the entries of all.",
                "map_concat(map('a', 1), map('b', 2))",
                "{a -> 1, b -> 2}")
            .repeated(ANY)
            .scalar(MapFunctions::concat),
        function(
                "str_to_map",
                "Splits a text into entries at one regular expression, and each entry into key and"
                    + " value at another.",
                "str_to_map('a=1;b=2', ';', '=')",
                "{a -> 1, b -> 2}")
            .takes(STRING)
            .optional(STRING, Literal.of(","))
            .optional(STRING, Literal.of(":"))
            .scalar(MapFunctions::parse),
        function("map_keys", "An array of the keys.", "map_keys(map('a', 1, 'b', 2))", "[a, b]")
            .takes(MAP)
            .scalar(call -> side(call, 0)),
        function(
                "map_values",
                "An array of the values.",
                "map_values(map('a', 1, 'b', 2))",
                "[1, 2]")
            .takes(MAP)
            .scalar(call -> side(call, 1)),
        function(
                "map_entries",
                "An array of structs with the fields `key` and `value`.",
                "map_entries(map('a', 1))",
                "[{a, 1}]")
            .takes(MAP)
            .scalar(
                call ->
                    call.strict(
                        new ArrayType(Layout.elementType(call.type(0)), false),
                        task -> (arguments, rows) -> arguments[0])),
        function(
                "map_contains_key",
                "Whether the map has the key.",
                "map_contains_key(map('a', 1), 'b')",
                "false")
            .takes(ANY, ANY)
            .scalar(MapFunctions::containsKey));
  }

  private static Expression map(CallSite call) {
    if (call.count() % 2 != 0) {
      throw call.wrongCount("an even number of");
    }
    List<Expression> keys = everyOther(call, 0, "KEY");
    List<Expression> values = everyOther(call, 1, "VALUE");
    int size = keys.size();
    MapType type =
        size == 0
            ? new MapType(NullType, NullType, false)
            : new MapType(
                keys.get(0).type(), values.get(0).type(), Expressions.anyNullable(values));
    return call.with(Stream.concat(keys.stream(), values.stream()).toList())
        .neverNull(
            type,
            MapWriter.kernels(
                call,
                type,
                (in, row, map) -> {
                  for (int i = 0; i < size; i++) {
                    map.put(in[i], row, in[size + i], row);
                  }
                  return true;
                }));
  }

  private static List<Expression> everyOther(CallSite call, int first, String role) {
    List<Expression> chosen =
        IntStream.range(0, call.count() / 2)
            .mapToObj(pair -> call.argument(2 * pair + first))
            .toList();
    if (call.commonType(Expressions.types(chosen)).isEmpty()) {
      throw call.mismatch(
          "CREATE_MAP_" + role + "_DIFF_TYPES",
          "the " + role.toLowerCase(Locale.ROOT) + "s have no common type.");
    }
    return call.unify(chosen);
  }

  private static Expression fromArrays(CallSite call) {
    ArrayType valueArray = (ArrayType) call.type(1);
    MapType type =
        new MapType(
            Layout.elementType(call.type(0)), valueArray.elementType(), valueArray.containsNull());
    return call.strict(
        type,
        MapWriter.kernels(
            call,
            type,
            (in, row, map) -> {
              if (in[0].isNull(row) || in[1].isNull(row)) {
                return false;
              }
              Items keys = Items.of(in[0], row);
              Items values = Items.of(in[1], row);
              if (keys.size() != values.size()) {
                throw new SqlException(
                    "MAP_KEY_VALUE_DIFF_SIZES",
                    "A map cannot be made of %d keys and %d values."
                        .formatted(keys.size(), values.size()));
              }
              map.putAll(keys, values);
              return true;
            }));
  }

  private static Expression fromEntries(CallSite call) {
    if (!(call.type(0) instanceof ArrayType array
        && array.elementType() instanceof StructType entry
        && entry.size() == 2)) {
      throw call.wrongType(0, "an array of structs with two fields");
    }
    MapType type =
        new MapType(
            entry.apply(0).dataType(), entry.apply(1).dataType(), entry.apply(1).nullable());
    Kernel.Factory kernels = MapWriter.kernels(call, type, MapFunctions::putEntries);
    return array.containsNull() ? call.nullable(type, kernels) : call.strict(type, kernels);
  }

  private static Expression concat(CallSite written) {
    if (!written.types().stream().allMatch(MapType.class::isInstance)) {
      throw written.mismatch("MAP_CONCAT_DIFF_TYPES", "all arguments must be maps.");
    }
    CallSite call = written.with(written.unify(written.arguments()));
    MapType type =
        call.count() == 0 ? new MapType(StringType, StringType, true) : (MapType) call.type(0);
    return call.strict(type, MapWriter.kernels(call, type, MapFunctions::putEntries));
  }

  private static boolean putEntries(FlatVector[] in, int row, MapWriter map) {
    for (FlatVector entries : in) {
      if (entries.isNull(row) || Items.of(entries, row).hasNull()) {
        return false;
      }
    }
    for (FlatVector entries : in) {
      map.putAll(Items.of(entries, row).field(0), Items.of(entries, row).field(1));
    }
    return true;
  }

  private static Expression parse(CallSite call) {
    DataType type =
        new ArrayType(Layout.elementType(new MapType(StringType, StringType, true)), false);
    return call.call(
        "map_from_entries",
        call.strict(
            type,
            task -> {
              Compiled<Splitter> betweenEntries =
                  new Compiled<>(pattern -> new Splitter(pattern, task));
              Compiled<Splitter> withinEntry =
                  new Compiled<>(pattern -> new Splitter(pattern, task));
              return Kernels.rows(
                  type,
                  (in, row, out) -> {
                    List<List<@Nullable String>> entries = new ArrayList<>();
                    for (String entry :
                        betweenEntries.get(in[1], row).split(in[0].getString(row), -1)) {
                      List<String> parts = withinEntry.get(in[2], row).split(entry, 2);
                      entries.add(
                          Arrays.asList(parts.get(0), parts.size() > 1 ? parts.get(1) : null));
                    }
                    Values.append(out, entries);
                  });
            }));
  }

  private static Expression side(CallSite call, int field) {
    MapType map = (MapType) call.type(0);
    return call.strict(
        new ArrayType(field == 0 ? map.keyType() : map.valueType(), true),
        task ->
            (arguments, rows) -> {
              ArrayVector maps = (ArrayVector) arguments[0].flatten();
              return maps.withElements(((StructVector) maps.elements()).field(field));
            });
  }

  private static Expression containsKey(CallSite call) {
    if (call.type(1).kind() == TypeKind.NULL) {
      throw call.mismatch("NULL_TYPE", "a NULL without a type cannot be the key.");
    }
    if (!(call.type(0) instanceof MapType map)) {
      throw call.wrongType(0, "a map");
    }
    DataType key =
        Coercion.of(call.settings())
            .commonTypeWithoutStrings(List.of(map.keyType(), call.type(1)))
            .orElseThrow(() -> wrongKey(call, map));
    Expression keys = call.cast(call.call("map_keys", call.argument(0)), new ArrayType(key, true));
    return call.call("array_contains", keys, call.cast(call.argument(1), key));
  }

  /** The error for a second argument that cannot be a key of the map. */
  public static SqlException wrongKey(CallSite call, MapType map) {
    return call.mismatch(
        "MAP_FUNCTION_DIFF_TYPES",
        "the keys are " + map.keyType().sql() + ", not " + call.type(1).sql() + ".");
  }
}
