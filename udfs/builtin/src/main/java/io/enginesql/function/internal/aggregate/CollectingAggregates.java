package io.enginesql.function.internal.aggregate;

import static io.enginesql.types.DataTypes.LongType;
import static io.enginesql.types.DataTypes.NullType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.ARRAY;
import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.aggregate.accumulator.ListAccumulator;
import io.enginesql.function.internal.aggregate.accumulator.TallyAccumulator;
import io.enginesql.function.internal.aggregate.accumulator.TallyAccumulator.Input;
import io.enginesql.function.internal.array.ArrayFunctions;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.predicate.Comparisons;
import io.enginesql.function.internal.support.Items;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.udf.spi.WithinGroupKey;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.StructVector;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Aggregates that gather values into an array or a string. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class CollectingAggregates implements FunctionFamily {
  private static final int MOST_TRACKED = 1_000_000;

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "collect_list",
                "An array of the values, without nulls unless RESPECT NULLS follows.",
                "SELECT collect_list(x) FROM VALUES (4), (NULL), (4) t(x)",
                "[4, 4]")
            .alias("array_agg")
            .takes(ANY)
            .with(Trait.NULL_TREATMENT, Trait.IGNORES_NULLS)
            .aggregate(CollectingAggregates::list),
        function(
                "collect_set",
                "An array of the distinct values, without null unless RESPECT NULLS follows.",
                "SELECT collect_set(x) FROM VALUES (4), (9), (4) t(x)",
                "[4, 9]")
            .takes(ANY)
            .with(Trait.NULL_TREATMENT, Trait.IGNORES_NULLS)
            .aggregate(
                call ->
                    set(
                        call,
                        call.type(0),
                        call.ignoreNulls() ? Input.VALUES : Input.VALUES_AND_NULLS)),
        function(
                "collect_union",
                "An array of the distinct elements of all the arrays.",
                "SELECT collect_union(x) FROM VALUES (array(4, 5)), (array(5, 9)) t(x)",
                "[4, 5, 9]")
            .takes(ARRAY)
            .with(Trait.NULL_TREATMENT, Trait.IGNORES_NULLS)
            .aggregate(
                call ->
                    set(
                        call,
                        Layout.elementType(call.type(0)),
                        call.ignoreNulls() ? Input.ELEMENTS : Input.ELEMENTS_AND_NULLS)),
        function(
                "listagg",
                "Joins the values that are not null with a delimiter, in the order of WITHIN"
                    + " GROUP.",
                "SELECT listagg(x, '+') WITHIN GROUP (ORDER BY x) FROM VALUES ('tea'), ('milk')"
                    + " t(x)",
                "milk+tea")
            .alias("string_agg")
            .takes(ANY)
            .optional(ANY, Literal.nullOf(NullType))
            .with(Trait.WITHIN_GROUP)
            .aggregate(CollectingAggregates::join),
        function(
                "approx_top_k",
                "The k most frequent values, by default 5, each with its count. The counts are"
                    + " exact, and ties go to the lesser value.",
                "SELECT approx_top_k(x, 1) FROM VALUES (4), (9), (9) t(x)",
                "[{9, 2}]")
            .takes(ANY)
            .optional(INT, Literal.of(5))
            .optional(INT, Literal.of(10_000))
            .aggregate(CollectingAggregates::mostFrequent));
  }

  private static AggregateCall list(CallSite call) {
    call.showAs(call.ignoreNulls() ? "collect_list({*})" : "collect_list({*}) RESPECT NULLS");
    Expression value = call.argument(0);
    return ListAccumulator.collect(
        call,
        value,
        call.ignoreNulls() ? Expressions.isNotNull(value) : Expression.TRUE,
        new ArrayType(value.type(), !call.ignoreNulls()),
        false,
        ListAccumulator::unchanged,
        ListAccumulator::unchanged);
  }

  private static AggregateCall set(CallSite call, DataType element, Input input) {
    if (Types.contains(element, MapType.class::isInstance)) {
      throw call.mismatch("UNSUPPORTED_INPUT_TYPE", "maps cannot be compared.");
    }
    if (!call.ignoreNulls()) {
      call.showAs("{name}({*}) RESPECT NULLS");
    }
    // Sorted, so that the result does not depend on how the rows were split among tasks.
    return TallyAccumulator.tally(
        call,
        input,
        new ArrayType(element, !call.ignoreNulls()),
        false,
        (values, counts, out) -> ArrayFunctions.pick(values.values(), values.sorted(), out));
  }

  private static AggregateCall join(CallSite written) {
    CallSite call = written.coerced(STRING.or(BINARY), STRING.or(BINARY));
    Bytes delimiter = call.constant(1) instanceof Bytes given ? given : Bytes.EMPTY;
    if (written.type(1).kind() != TypeKind.NULL && call.type(0).kind() != call.type(1).kind()) {
      throw call.mismatch(
          "DATA_DIFF_TYPES", "the values and the delimiter must both be strings, or both binary.");
    }
    List<WithinGroupKey> order = call.order();
    checkDistinctOrder(written, order);
    List<Expression> fields = new ArrayList<>(List.of(call.argument(0)));
    StringJoiner keys =
        new StringJoiner(", ", "listagg({*}) WITHIN GROUP (ORDER BY ", ")")
            .setEmptyValue("{name}({*})");
    RowOrder rowOrder =
        new RowOrder(
            order.stream().map(WithinGroupKey::ascending).toList(),
            order.stream().map(WithinGroupKey::nullsFirst).toList());
    for (WithinGroupKey key : order) {
      Comparisons.requireOrder(call, key.value().type());
      fields.add(key.value());
      keys.add(
          key.text()
              + (key.ascending() ? " ASC" : " DESC")
              + (key.nullsFirst() ? " NULLS FIRST" : " NULLS LAST"));
    }
    call.showAs(keys.toString());
    DataType type = call.type(0);
    return ListAccumulator.collect(
        call,
        call.call("struct", fields.toArray(Expression[]::new)),
        Expressions.isNotNull(call.argument(0)),
        type,
        true,
        ListAccumulator::unchanged,
        task ->
            Kernels.rows(
                type,
                (in, row, out) ->
                    join(Items.of(in[0], row), rowOrder, delimiter, (BytesBuilder) out)));
  }

  /** With DISTINCT, each text must have one place in the order. */
  private static void checkDistinctOrder(CallSite call, List<WithinGroupKey> order) {
    if (!call.distinct() || order.isEmpty()) {
      return;
    }
    Expression value = call.argument(0);
    Expression key = order.get(0).value();
    TypeKind kind = key.type().kind();
    boolean sameValue =
        value.equals(key)
            || (kind != TypeKind.BINARY
                && Coercion.isAtomic(kind)
                && value.equals(call.cast(key, StringType)));
    if (order.size() > 1 || !sameValue) {
      throw call.error(
          "INVALID_WITHIN_GROUP_EXPRESSION.MISMATCH_WITH_DISTINCT_INPUT",
          "with DISTINCT, the one key of WITHIN GROUP must be the value itself.");
    }
    if (kind.isFloatingPoint() || kind == TypeKind.TIMESTAMP) {
      throw call.error(
          "INVALID_WITHIN_GROUP_EXPRESSION.MISMATCH_WITH_DISTINCT_INPUT_UNSAFE_CAST",
          "values of " + key.type().sql() + " and their texts are not distinct alike.");
    }
  }

  /** Orders structs by their fields after the first. */
  private record RowOrder(List<Boolean> ascending, List<Boolean> nullsFirst)
      implements Serializable {
    int compare(StructVector rows, int left, int right) {
      int order = 0;
      for (int i = 0; i < ascending.size() && order == 0; i++) {
        FlatVector keys = rows.field(i + 1);
        boolean forwards =
            keys.isNull(left) || keys.isNull(right) ? nullsFirst.get(i) : ascending.get(i);
        order = forwards ? keys.compare(left, keys, right) : keys.compare(right, keys, left);
      }
      return order;
    }
  }

  private static void join(Items rows, RowOrder order, Bytes delimiter, BytesBuilder out) {
    if (rows.size() == 0) {
      out.appendNull();
      return;
    }
    StructVector structs = (StructVector) rows.values();
    Bytes separator = Bytes.EMPTY;
    for (int row : rows.sorted((left, right) -> order.compare(structs, left, right))) {
      out.write(separator);
      out.write(structs.field(0).getBytes(row));
      separator = delimiter;
    }
    out.endValue();
  }

  private static AggregateCall mostFrequent(CallSite call) {
    TypeKind kind = call.type(0).kind();
    if (!Coercion.isAtomic(kind) || kind == TypeKind.BINARY || kind.isAnsiInterval()) {
      throw call.mismatch(
          "TYPE_CHECK_FAILURE_WITH_HINT", "it cannot count values of " + call.type(0).sql() + ".");
    }
    if (!(call.constant(1) instanceof Long wanted) || !(call.constant(2) instanceof Long tracked)) {
      throw call.error(
          "APPROX_TOP_K_NULL_ARG", "neither k nor the number of items to track can be NULL.");
    }
    if (wanted < 1 || tracked < 1) {
      throw call.error(
          "APPROX_TOP_K_NON_POSITIVE_ARG", "k and the number of items to track must be positive.");
    }
    if (tracked < wanted || tracked > MOST_TRACKED) {
      throw call.error(
          tracked < wanted
              ? "APPROX_TOP_K_MAX_ITEMS_TRACKED_LESS_THAN_K"
              : "APPROX_TOP_K_MAX_ITEMS_TRACKED_EXCEEDS_LIMIT",
          "the number of items to track must be from k to " + MOST_TRACKED + ".");
    }
    DataType type =
        new ArrayType(
            new StructType().add("item", call.type(0)).add("count", LongType, false), false);
    return TallyAccumulator.tally(
        call.with(call.argument(0)),
        Input.VALUES_AND_NULLS,
        type,
        false,
        (values, counts, out) -> {
          int[] ranked =
              values.sorted(
                  (left, right) ->
                      counts[left] != counts[right]
                          ? Long.compare(counts[right], counts[left])
                          : values.values().compare(left, values.values(), right));
          ArrayBuilder result = (ArrayBuilder) out;
          StructBuilder items = (StructBuilder) result.elements();
          for (int i = 0; i < Math.min(wanted, ranked.length); i++) {
            items.field(0).append(values.values(), ranked[i]);
            items.field(1).appendLong(counts[ranked[i]]);
            items.endStruct();
          }
          result.endArray();
        });
  }
}
