package io.enginesql.function.internal.lambda;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.generator.GeneratorFunctions;
import io.enginesql.function.internal.support.Items;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.BoundLambda;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongBuilder;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A lambda that is applied to each element of an array, or each entry of a map. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
final class ElementLambda {
  /** What the lambda is given. */
  enum Parameters {
    ELEMENT,
    ELEMENT_AND_INDEX,
    /** The fields of an element that is a struct. */
    FIELDS
  }

  /** Makes the call's result of compact arrays and the lambda's result for each element. */
  @FunctionalInterface
  interface Finisher extends Serializable {
    Vector finish(ArrayVector arrays, FlatVector results);
  }

  private final CallSite call;
  private final Expression collection;
  private final Parameters parameters;
  private final BoundLambda closure;

  /** Binds the call's last argument, which is the lambda, to the elements of a collection. */
  ElementLambda(CallSite call, Expression collection, Parameters parameters) {
    this(
        call,
        collection,
        parameters,
        call.lambda(call.count() - 1, fields(collection.type(), parameters)));
  }

  private ElementLambda(
      CallSite call, Expression collection, Parameters parameters, BoundLambda closure) {
    this.call = call;
    this.collection = collection;
    this.parameters = parameters;
    this.closure = closure;
  }

  private static List<StructField> fields(DataType type, Parameters parameters) {
    if (parameters == Parameters.FIELDS) {
      return List.of(((StructType) Layout.elementType(type)).fields());
    }
    ArrayType array = (ArrayType) type;
    StructType both =
        new StructType()
            .add("element", array.elementType(), array.containsNull())
            .add("index", DataTypes.IntegerType, false);
    return List.of(both.fields()).subList(0, parameters == Parameters.ELEMENT ? 1 : 2);
  }

  Expression body() {
    return closure.body();
  }

  /** The same lambda, whose body must be a condition. */
  ElementLambda asCondition() {
    if (call.implicitType(body().type(), ArgumentType.BOOLEAN.exactly()).isEmpty()) {
      throw call.mismatch(
          "UNEXPECTED_INPUT_TYPE",
          "the lambda must give a BOOLEAN, not " + body().type().sql() + ".");
    }
    return new ElementLambda(
        call,
        collection,
        parameters,
        new BoundLambda(call.cast(body(), DataTypes.BooleanType), closure.captures()));
  }

  Expression apply(DataType type, Finisher finisher) {
    List<Expression> arguments = new ArrayList<>(List.of(collection));
    LambdaKernel.Plan plan = LambdaKernel.Plan.of(closure, arguments);
    Parameters given = parameters;
    DataType bodyType = body().type();
    return LambdaKernel.call(
        call.with(arguments),
        type,
        collection.nullable(),
        task -> {
          LambdaKernel lambda = new LambdaKernel(plan, task);
          return (in, rows) -> {
            ArrayVector arrays = ((ArrayVector) in[0].flatten()).compact();
            return finisher.finish(
                arrays,
                arrays.elements().size() == 0
                    ? VectorBuilder.of(bodyType, 0).build()
                    : applyToAll(lambda, given, in, arrays));
          };
        },
        plan);
  }

  /**
   * Whether the condition is {@code decisive} for some element: then that, else null if it is ever
   * null, else the opposite.
   */
  Expression quantify(boolean decisive) {
    List<Expression> arguments = new ArrayList<>(List.of(collection));
    LambdaKernel.Plan plan = LambdaKernel.Plan.of(closure, arguments);
    return LambdaKernel.call(
        call.with(arguments),
        DataTypes.BooleanType,
        collection.nullable() || body().nullable(),
        task -> {
          LambdaKernel lambda = new LambdaKernel(plan, task);
          return (in, rows) -> {
            ArrayVector arrays = ((ArrayVector) in[0].flatten()).compact();
            FlatVector results = arrays.elements().size() == 0 ? null : tryAll(lambda, in, arrays);
            LongBuilder out = new LongBuilder(rows);
            for (int row = 0; row < rows; row++) {
              Items items = Items.of(arrays, row);
              boolean decided = false;
              boolean unknown = arrays.isNull(row);
              for (int i = items.start(); i < items.end() && !decided; i++) {
                FlatVector verdicts =
                    results != null
                        ? results
                        : lambda.apply(
                            in, new int[] {row}, 1, items.values().select(new int[] {i}, 1));
                int at = results != null ? i : 0;
                unknown |= verdicts.isNull(at);
                decided = !verdicts.isNull(at) && verdicts.getBoolean(at) == decisive;
              }
              Values.append(out, unknown && !decided ? null : decided == decisive);
            }
            return out.build();
          };
        },
        plan);
  }

  /** Null if the lambda fails, perhaps for an element that comes after the decisive one. */
  private static @Nullable FlatVector tryAll(LambdaKernel lambda, Vector[] in, ArrayVector arrays) {
    try {
      return applyToAll(lambda, Parameters.ELEMENT, in, arrays);
    } catch (SqlException someElementFailed) {
      return null;
    }
  }

  private static FlatVector applyToAll(
      LambdaKernel lambda, Parameters parameters, Vector[] in, ArrayVector arrays) {
    FlatVector elements = arrays.elements();
    int[] owners = new int[elements.size()];
    for (int row = 0; row < arrays.size(); row++) {
      Arrays.fill(owners, arrays.starts()[row], arrays.starts()[row] + arrays.lengths()[row], row);
    }
    Vector[] given =
        switch (parameters) {
          case ELEMENT -> new Vector[] {elements};
          case ELEMENT_AND_INDEX -> new Vector[] {elements, GeneratorFunctions.positions(arrays)};
          case FIELDS ->
              IntStream.range(0, ((StructVector) elements).fieldCount())
                  .mapToObj(((StructVector) elements)::field)
                  .toArray(Vector[]::new);
        };
    return lambda.apply(in, owners, owners.length, given);
  }
}
