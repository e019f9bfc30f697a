package io.enginesql.function.internal.lambda;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.ARRAY;
import static io.enginesql.udf.spi.ArgumentType.LAMBDA;
import static io.enginesql.udf.spi.ArgumentType.MAP;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.array.ArrayConstructors;
import io.enginesql.function.internal.cast.CastRules;
import io.enginesql.function.internal.lambda.ElementLambda.Parameters;
import io.enginesql.function.internal.predicate.Comparisons;
import io.enginesql.function.internal.support.Items;
import io.enginesql.function.internal.support.ValueSet;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import java.util.Arrays;
import java.util.List;

/** Functions that apply a lambda to the parts of arrays and maps. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class LambdaFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "transform",
                "The lambda's result for each element. A second parameter is the index, from 0.",
                "transform(array(4, 5), (x, i) -> x * i)",
                "[0, 5]")
            .takes(ARRAY, LAMBDA)
            .scalar(call -> transform(overArray(call))),
        function(
                "filter",
                "The elements for which the lambda is true. A second parameter is the index, from"
                    + " 0.",
                "filter(array(4, 5, 6), x -> x != 5)",
                "[4, 6]")
            .takes(ARRAY, LAMBDA)
            .scalar(
                call ->
                    overArray(call).asCondition().apply(call.type(0), LambdaFunctions::keepTrue)),
        function(
                "exists",
                "Whether the lambda is true for some element.",
                "exists(array(4, 5), x -> x > 4)",
                "true")
            .takes(ARRAY, LAMBDA)
            .scalar(
                call ->
                    new ElementLambda(call, call.argument(0), Parameters.ELEMENT)
                        .asCondition()
                        .quantify(true)),
        function(
                "forall",
                "Whether the lambda is true for every element.",
                "forall(array(4, 5), x -> x > 4)",
                "false")
            .takes(ARRAY, LAMBDA)
            .scalar(
                call ->
                    new ElementLambda(call, call.argument(0), Parameters.ELEMENT)
                        .asCondition()
                        .quantify(false)),
        function(
                "aggregate",
                "Merges the elements one by one into a start value, and passes the outcome through"
                    + " a second lambda if there is one.",
                "aggregate(array(4, 5), 1, (product, x) -> product * x)",
                "20")
            .alias("reduce")
            .takes(ARRAY, ANY, LAMBDA)
            .optional(LAMBDA)
            .scalar(Fold::resolve),
        function(
                "array_sort",
                "The array in ascending order with nulls last, or in the order of a comparator.",
                "array_sort(array(4, 6, 5), (x, y) -> y - x)",
                "[6, 5, 4]")
            .takes(ARRAY)
            .optional(LAMBDA)
            .scalar(ArraySort::resolve),
        function(
                "zip_with",
                "The lambda's result for each pair of elements. Nulls fill up the shorter array.",
                "zip_with(array(4, 5), array(10, 20), (x, y) -> x + y)",
                "[14, 25]")
            .takes(ARRAY, ARRAY, LAMBDA)
            .scalar(LambdaFunctions::zipArrays),
        function(
                "map_filter",
                "The entries for which the lambda is true.",
                "map_filter(map('a', 1, 'b', 2), (k, v) -> v > 1)",
                "{b -> 2}")
            .takes(MAP, LAMBDA)
            .scalar(
                call -> overMap(call).asCondition().apply(call.type(0), LambdaFunctions::keepTrue)),
        function(
                "transform_keys",
                "The map with the lambda's results as its keys.",
                "transform_keys(map('a', 1), (k, v) -> upper(k))",
                "{A -> 1}")
            .takes(MAP, LAMBDA)
            .scalar(LambdaFunctions::transformKeys),
        function(
                "transform_values",
                "The map with the lambda's results as its values.",
                "transform_values(map('a', 1), (k, v) -> v + 1)",
                "{a -> 2}")
            .takes(MAP, LAMBDA)
            .scalar(call -> withNewValues(overMap(call), ((MapType) call.type(0)).keyType())),
        function(
                "map_zip_with",
                "A map of the keys of both maps, with the lambda's result for each key and its two"
                    + " values.",
                "map_zip_with(map('a', 1), map('a', 2, 'b', 3), (k, x, y) -> x + y)",
                "{a -> 3, b -> null}")
            .takes(MAP, MAP, LAMBDA)
            .scalar(LambdaFunctions::zipMaps));
  }

  private static ElementLambda overArray(CallSite call) {
    return new ElementLambda(
        call,
        call.argument(0),
        call.lambdaParameterCount(1) == 2 ? Parameters.ELEMENT_AND_INDEX : Parameters.ELEMENT);
  }

  private static ElementLambda overMap(CallSite call) {
    return new ElementLambda(call, call.argument(0), Parameters.FIELDS);
  }

  private static Expression transform(ElementLambda lambda) {
    return lambda.apply(
        new ArrayType(lambda.body().type(), lambda.body().nullable()), ArrayVector::withElements);
  }

  private static Vector keepTrue(ArrayVector arrays, FlatVector verdicts) {
    int[] kept = new int[arrays.elements().size()];
    int[] starts = new int[arrays.size()];
    int[] lengths = new int[arrays.size()];
    int count = 0;
    for (int row = 0; row < arrays.size(); row++) {
      starts[row] = count;
      Items items = Items.of(arrays, row);
      for (int i = items.start(); i < items.end(); i++) {
        if (!verdicts.isNull(i) && verdicts.getBoolean(i)) {
          kept[count++] = i;
        }
      }
      lengths[row] = count - starts[row];
    }
    return new ArrayVector(
        arrays.elements().gather(kept, count), starts, lengths, arrays.nulls(), arrays.size());
  }

  private static Expression zipArrays(CallSite call) {
    Expression pairs =
        ArrayConstructors.zip(
            call.with(call.argument(0), call.argument(1)), List.of("left", "right"));
    return transform(new ElementLambda(call, pairs, Parameters.FIELDS));
  }

  private static Expression transformKeys(CallSite call) {
    MapType map = (MapType) call.type(0);
    ElementLambda lambda = overMap(call);
    StructType entry =
        new StructType()
            .add("key", lambda.body().type())
            .add("value", map.valueType(), map.valueContainsNull());
    return call.call(
        "map_from_entries",
        lambda.apply(
            new ArrayType(entry, false),
            (maps, keys) -> withEntries(maps, keys, ((StructVector) maps.elements()).field(1))));
  }

  private static Expression withNewValues(ElementLambda lambda, DataType keyType) {
    return lambda.apply(
        new MapType(keyType, lambda.body().type(), lambda.body().nullable()),
        (maps, values) -> withEntries(maps, ((StructVector) maps.elements()).field(0), values));
  }

  private static Vector withEntries(ArrayVector maps, FlatVector keys, FlatVector values) {
    return maps.withElements(
        new StructVector(new FlatVector[] {keys, values}, null, maps.elements().size()));
  }

  private static Expression zipMaps(CallSite call) {
    MapType left = (MapType) call.type(0);
    MapType right = (MapType) call.type(1);
    DataType key =
        call.commonType(List.of(left.keyType(), right.keyType()))
            .filter(
                common ->
                    !CastRules.mayGiveNull(left.keyType(), common)
                        && !CastRules.mayGiveNull(right.keyType(), common))
            .orElseThrow(
                () ->
                    call.mismatch(
                        "MAP_ZIP_WITH_DIFF_TYPES",
                        "keys of "
                            + left.keyType().sql()
                            + " do not go with keys of "
                            + right.keyType().sql()
                            + "."));
    Comparisons.requireOrder(call, key);
    DataType type =
        new ArrayType(
            new StructType()
                .add("key", key, false)
                .add("left", left.valueType())
                .add("right", right.valueType()),
            false);
    Expression joined =
        call.with(
                call.cast(
                    call.argument(0), new MapType(key, left.valueType(), left.valueContainsNull())),
                call.cast(
                    call.argument(1),
                    new MapType(key, right.valueType(), right.valueContainsNull())))
            .strict(
                type,
                task -> {
                  ValueSet keys = new ValueSet();
                  return Kernels.rows(
                      type,
                      (in, row, out) ->
                          joinByKey(
                              List.of(Items.of(in[0], row), Items.of(in[1], row)),
                              keys,
                              (ArrayBuilder) out));
                });
    return withNewValues(new ElementLambda(call, joined, Parameters.FIELDS), key);
  }

  private static void joinByKey(List<Items> maps, ValueSet keys, ArrayBuilder out) {
    keys.clear();
    maps.forEach(entries -> keys.addAll(entries.field(0)));
    StructBuilder joined = (StructBuilder) out.elements();
    for (int side = 0; side < maps.size(); side++) {
      Items entries = maps.get(side);
      int[] entryOfKey = new int[keys.size()];
      Arrays.fill(entryOfKey, -1);
      for (int i = entries.end() - 1; i >= entries.start(); i--) {
        entryOfKey[keys.find(entries.field(0).values(), i)] = i;
      }
      for (int entry : entryOfKey) {
        entries.field(1).appendOrNull(entry, joined.field(1 + side));
      }
    }
    for (int number = 0; number < keys.size(); number++) {
      keys.appendTo(joined.field(0), number);
      joined.endStruct();
    }
    out.endArray();
  }
}
