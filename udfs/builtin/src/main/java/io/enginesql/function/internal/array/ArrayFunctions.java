package io.enginesql.function.internal.array;

import static io.enginesql.types.DataTypes.BooleanType;
import static io.enginesql.types.DataTypes.LongType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.ARRAY;
import static io.enginesql.udf.spi.ArgumentType.BOOLEAN;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.collection.CollectionFunctions;
import io.enginesql.function.internal.math.RandomFunctions;
import io.enginesql.function.internal.predicate.Comparisons;
import io.enginesql.function.internal.support.Items;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.random.MersenneTwister;

/** Functions that look into an array, or choose and order its elements. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class ArrayFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "array_size",
                "The number of elements, or null for null.",
                "array_size(array(4, 5))",
                "2")
            .takes(ARRAY)
            .scalar(CollectionFunctions::lengths),
        function(
                "get",
                "The element at an index counted from 0, or null if there is none.",
                "get(array(4, 5), 1)",
                "5")
            .takes(ANY, INT)
            .scalar(ArrayFunctions::get),
        function(
                "array_contains",
                "Whether the array holds the value. Null if it does not, but holds a null.",
                "array_contains(array(4, 5), 5)",
                "true")
            .takes(ANY, ANY)
            .scalar(ArrayFunctions::contains),
        function(
                "array_position",
                "Where the value first is, counted from 1, or 0 if nowhere.",
                "array_position(array(4, 5, 5), 5)",
                "2")
            .takes(ANY, ANY)
            .scalar(
                call ->
                    RowCalls.strict(
                        ElementTypes.withWanted(call, false), LongType, ArrayFunctions::position)),
        function(
                "array_remove",
                "The array without the elements that equal the value.",
                "array_remove(array(4, 5, 4), 4)",
                "[5]")
            .takes(ANY, ANY)
            .scalar(ArrayFunctions::remove),
        function(
                "array_compact",
                "The array without its nulls.",
                "array_compact(array(4, NULL, 5))",
                "[4, 5]")
            .takes(ARRAY)
            .scalar(
                call ->
                    RowCalls.strict(
                        call, new ArrayType(element(call), false), ArrayFunctions::compact)),
        function(
                "array_min",
                "The least element that is not null.",
                "array_min(array(5, NULL, 4))",
                "4")
            .takes(ARRAY)
            .scalar(call -> extreme(call, -1)),
        function(
                "array_max",
                "The greatest element that is not null.",
                "array_max(array(5, NULL, 4))",
                "5")
            .takes(ARRAY)
            .scalar(call -> extreme(call, 1)),
        function(
                "array_join",
                "Joins the elements with a delimiter. Nulls are skipped, or replaced by the third"
                    + " argument.",
                "array_join(array('a', NULL, 'c'), '/', '?')",
                "a/?/c")
            .takes(ArgumentType.of(new ArrayType(StringType, true)), STRING)
            .optional(STRING)
            .scalar(RowCalls.strict(StringType, ArrayFunctions::join)),
        function(
                "slice",
                "At most a number of elements from an index, counted from 1 or if negative from the"
                    + " end.",
                "slice(array(4, 5, 6, 7), 2, 2)",
                "[5, 6]")
            .takes(ARRAY, INT, INT)
            .scalar(call -> RowCalls.strict(call, call.type(0), ArrayFunctions::slice)),
        function(
                "sort_array",
                "The array in ascending order with nulls first or, given false, in the opposite"
                    + " order.",
                "sort_array(array(5, NULL, 4))",
                "[null, 4, 5]")
            .takes(ARRAY)
            .optional(BOOLEAN.exactly(), Expression.TRUE)
            .scalar(ArrayFunctions::sort),
        function(
                "shuffle",
                "The elements in a random order, which a seed makes repeatable.",
                "shuffle(array(7, 7))",
                "[7, 7]")
            .takes(ARRAY)
            .optional(ANY)
            .with(Trait.VOLATILE)
            .shownAs("shuffle({0})")
            .scalar(ArrayFunctions::shuffle));
  }

  private static DataType element(CallSite call) {
    return ((ArrayType) call.type(0)).elementType();
  }

  private static Expression get(CallSite call) {
    if (!(call.type(0) instanceof ArrayType)) {
      throw call.wrongType(0, "an array");
    }
    return RowCalls.nullable(
        call,
        element(call),
        (in, row, out) -> {
          Items items = Items.of(in[0], row);
          items.appendOrNull(items.start() + in[1].getInt(row), out);
        });
  }

  private static Expression contains(CallSite written) {
    if (written.types().contains(DataTypes.NullType)) {
      throw written.mismatch("NULL_TYPE", "a NULL without a type cannot be an argument.");
    }
    CallSite call = ElementTypes.withWanted(written, true);
    RowCalls.Body body =
        (in, row, out) -> {
          Items items = Items.of(in[0], row);
          boolean found = items.find(in[1], row) >= 0;
          if (!found && items.hasNull()) {
            out.appendNull();
          } else {
            out.appendBoolean(found);
          }
        };
    return ((ArrayType) call.type(0)).containsNull()
        ? RowCalls.nullable(call, BooleanType, body)
        : RowCalls.strict(call, BooleanType, body);
  }

  private static void position(FlatVector[] in, int row, VectorBuilder out) {
    Items items = Items.of(in[0], row);
    int found = items.find(in[1], row);
    out.appendLong(found < 0 ? 0 : found - items.start() + 1);
  }

  private static Expression remove(CallSite written) {
    CallSite call = ElementTypes.withWanted(written, false);
    return RowCalls.strict(
        call,
        call.type(0),
        (in, row, out) -> {
          Items items = Items.of(in[0], row);
          keep(items, i -> items.values().compare(i, in[1], row) != 0, out);
        });
  }

  private static void compact(FlatVector[] in, int row, VectorBuilder out) {
    Items items = Items.of(in[0], row);
    keep(items, i -> !items.values().isNull(i), out);
  }

  /** Appends an array of the items whose positions pass the test. */
  public static void keep(Items items, IntPredicate test, VectorBuilder out) {
    ArrayBuilder result = (ArrayBuilder) out;
    for (int i = items.start(); i < items.end(); i++) {
      if (test.test(i)) {
        result.elements().append(items.values(), i);
      }
    }
    result.endArray();
  }

  /** Appends an array of the values at the given positions. */
  public static void pick(FlatVector values, int[] positions, VectorBuilder out) {
    ArrayBuilder result = (ArrayBuilder) out;
    result.elements().append(values, positions, positions.length);
    result.endArray();
  }

  private static Expression extreme(CallSite call, int direction) {
    Comparisons.requireOrder(call, element(call));
    return RowCalls.nullable(
        call,
        element(call),
        (in, row, out) -> {
          Items items = Items.of(in[0], row);
          FlatVector values = items.values();
          int best = -1;
          for (int i = items.start(); i < items.end(); i++) {
            if (!values.isNull(i)
                && (best < 0
                    || Integer.signum(values.compareValue(i, values, best)) == direction)) {
              best = i;
            }
          }
          items.appendOrNull(best, out);
        });
  }

  private static void join(FlatVector[] in, int row, VectorBuilder out) {
    Items items = Items.of(in[0], row);
    BytesBuilder result = (BytesBuilder) out;
    Bytes separator = Bytes.EMPTY;
    for (int i = items.start(); i < items.end(); i++) {
      boolean isNull = items.values().isNull(i);
      if (!isNull || in.length == 3) {
        result.write(separator);
        result.write(isNull ? in[2].getBytes(row) : items.values().getBytes(i));
        separator = in[1].getBytes(row);
      }
    }
    result.endValue();
  }

  private static void slice(FlatVector[] in, int row, VectorBuilder out) {
    Items items = Items.of(in[0], row);
    long index = in[1].getLong(row);
    long length = in[2].getLong(row);
    if (index == 0) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.START",
          "A slice cannot start at 0. The first element is 1, and the last is -1.");
    }
    if (length < 0) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.LENGTH", "A slice cannot have the length " + length + ".");
    }
    long first = index > 0 ? items.start() + index - 1 : items.end() + index;
    keep(items, i -> first >= items.start() && i >= first && i < first + length, out);
  }

  private static Expression sort(CallSite call) {
    boolean ascending = Boolean.TRUE.equals(call.constant(1));
    Comparisons.requireOrder(call, element(call));
    return RowCalls.strict(
        call,
        call.type(0),
        (in, row, out) -> {
          Items items = Items.of(in[0], row);
          FlatVector values = items.values();
          pick(
              values,
              ascending
                  ? items.sorted()
                  : items.sorted((left, right) -> values.compare(right, values, left)),
              out);
        });
  }

  private static Expression shuffle(CallSite call) {
    long seed = RandomFunctions.seed(call, 1);
    DataType type = call.type(0);
    return call.with(call.argument(0))
        .strict(
            type,
            task -> {
              MersenneTwister random = new MersenneTwister(seed + task.partition());
              return Kernels.rows(
                  type,
                  (in, row, out) -> {
                    Items items = Items.of(in[0], row);
                    int[] order = new int[items.size()];
                    for (int i = 0; i < order.length; i++) {
                      int other = random.nextInt(i + 1);
                      order[i] = order[other];
                      order[other] = items.start() + i;
                    }
                    pick(items.values(), order, out);
                  });
            });
  }
}
