package io.enginesql.function.internal.aggregate;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BOOLEAN;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.aggregate.accumulator.EndAccumulator;
import io.enginesql.function.internal.aggregate.accumulator.ExtremeByAccumulator;
import io.enginesql.function.internal.aggregate.accumulator.ListAccumulator;
import io.enginesql.function.internal.array.ArrayFunctions;
import io.enginesql.function.internal.predicate.Comparisons;
import io.enginesql.function.internal.support.Constants;
import io.enginesql.function.internal.support.Items;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import java.util.Arrays;
import java.util.List;

/** Aggregates that give one of the values they see. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class ChoosingAggregates implements FunctionFamily {
  private static final int MOST_CHOSEN = 100_000;

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "first",
                "The value in the first row or, given true or IGNORE NULLS, the first that is not"
                    + " null.",
                "SELECT first(x, true) FROM VALUES (NULL), (4), (9) t(x)",
                "4")
            .alias("first_value")
            .takes(ANY)
            .optional(BOOLEAN.exactly())
            .with(Trait.NULL_TREATMENT)
            .aggregate(call -> end(call, false)),
        function(
                "last",
                "The value in the last row or, given true or IGNORE NULLS, the last that is not"
                    + " null.",
                "SELECT last(x) FROM VALUES (4), (9) t(x)",
                "9")
            .alias("last_value")
            .takes(ANY)
            .optional(BOOLEAN.exactly())
            .with(Trait.NULL_TREATMENT)
            .aggregate(call -> end(call, true)),
        function(
                "any_value",
                "The value in some row or, given true or IGNORE NULLS, one that is not null.",
                "SELECT any_value(x) FROM VALUES (4), (4) t(x)",
                "4")
            .takes(ANY)
            .optional(BOOLEAN.exactly())
            .with(Trait.NULL_TREATMENT)
            .aggregate(call -> end(call, false)),
        function(
                "max_by",
                "The first argument where the second is greatest or, given k, an array of those at"
                    + " the k greatest.",
                "SELECT max_by(x, y) FROM VALUES ('tea', 4), ('milk', 9) t(x, y)",
                "milk")
            .takes(ANY, ANY)
            .optional(INT)
            .aggregate(call -> extremeBy(call, 1)),
        function(
                "min_by",
                "The first argument where the second is least or, given k, an array of those at the"
                    + " k least.",
                "SELECT min_by(x, y, 2) FROM VALUES ('tea', 4), ('milk', 9) t(x, y)",
                "[tea, milk]")
            .takes(ANY, ANY)
            .optional(INT)
            .aggregate(call -> extremeBy(call, -1)));
  }

  private static AggregateCall extremeBy(CallSite call, int direction) {
    Comparisons.requireOrder(call, call.type(1));
    DataType value = call.type(0);
    DataType key = call.type(1);
    if (call.count() == 2) {
      return call.aggregate(
          new StructType().add("value", value).add("key", key),
          value,
          true,
          task -> new ExtremeByAccumulator(value, key, direction));
    }
    int wanted = (int) Constants.inRange(call, 2, 1, MOST_CHOSEN);
    Expression pair = call.call("struct", call.argument(0), call.argument(1));
    DataType pairs = new ArrayType(pair.type(), true);
    DataType result = new ArrayType(value, true);
    return ListAccumulator.collect(
        call,
        pair,
        Expressions.isNotNull(call.argument(1)),
        result,
        true,
        task ->
            Kernels.rows(
                pairs,
                (in, row, out) -> {
                  Items items = Items.of(in[0], row);
                  ArrayFunctions.pick(items.values(), best(items.field(1), wanted, direction), out);
                }),
        task ->
            Kernels.rows(
                result,
                (in, row, out) -> {
                  Items items = Items.of(in[0], row);
                  if (items.size() == 0) {
                    out.appendNull();
                  } else {
                    ArrayFunctions.pick(
                        items.field(0).values(), best(items.field(1), wanted, direction), out);
                  }
                }));
  }

  private static int[] best(Items keys, int wanted, int direction) {
    int[] order =
        keys.sorted(
            (left, right) -> direction * keys.values().compareValue(right, keys.values(), left));
    return Arrays.copyOf(order, Math.min(wanted, order.length));
  }

  private static AggregateCall end(CallSite call, boolean last) {
    boolean ignoresNulls =
        call.ignoreNulls() || (call.count() == 2 && (Boolean) Constants.require(call, 1));
    String name =
        call.ignoreNulls() && !call.name().equals("any_value")
            ? call.name().replace("_value", "")
            : call.name();
    call.showAs(name + (call.distinct() ? "(DISTINCT {0})" : "({0})"));
    DataType type = call.type(0);
    return call.with(call.argument(0))
        .aggregate(
            new StructType().add("value", type),
            type,
            true,
            task -> new EndAccumulator(type, last, ignoresNulls));
  }
}
