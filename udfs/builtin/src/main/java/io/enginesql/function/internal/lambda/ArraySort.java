package io.enginesql.function.internal.lambda;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.array.ArrayFunctions;
import io.enginesql.function.internal.predicate.Comparisons;
import io.enginesql.function.internal.support.Items;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.BoundLambda;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.FlatVector;
import java.util.ArrayList;
import java.util.List;

/** The function {@code array_sort}. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
final class ArraySort {
  /** How Spark shows the comparator that a call leaves out, with X for each variable. */
  private static final String USUAL_COMPARATOR =
      "lambdafunction((IF(((X IS NULL) AND (X IS NULL)), 0, (IF((X IS NULL), 1, (IF((X IS NULL),"
          + " -1, (IF((X < X), -1, (IF((X > X), 1, 0)))))))))), X, X)";

  private ArraySort() {}

  static Expression resolve(CallSite call) {
    return call.count() == 1 ? ascending(call) : byComparator(call);
  }

  private static Expression ascending(CallSite call) {
    Comparisons.requireOrder(call, call.type(0));
    call.showAs("array_sort({0}, " + USUAL_COMPARATOR.replace("X", "namedlambdavariable()") + ")");
    return RowCalls.strict(
        call,
        call.type(0),
        (in, row, out) -> {
          Items items = Items.of(in[0], row);
          FlatVector values = items.values();
          ArrayFunctions.pick(
              values,
              items.sorted(
                  (left, right) ->
                      values.isNull(left) || values.isNull(right)
                          ? values.compare(right, values, left)
                          : values.compareValue(left, values, right)),
              out);
        });
  }

  private static Expression byComparator(CallSite call) {
    ArrayType type = (ArrayType) call.type(0);
    StructField element =
        DataTypes.createStructField("element", type.elementType(), type.containsNull());
    BoundLambda comparator = call.lambda(1, List.of(element, element));
    if (comparator.body().type().kind() != TypeKind.INTEGER) {
      throw call.mismatch(
          "UNEXPECTED_RETURN_TYPE",
          "the comparator must give an INT, not " + comparator.body().type().sql() + ".");
    }
    List<Expression> arguments = new ArrayList<>(List.of(call.argument(0)));
    LambdaKernel.Plan plan = LambdaKernel.Plan.of(comparator, arguments);
    return LambdaKernel.call(
        call.with(arguments),
        type,
        call.argument(0).nullable(),
        task -> {
          LambdaKernel lambda = new LambdaKernel(plan, task);
          return Kernels.rowsWithNulls(
              type,
              (in, row, out) -> {
                if (in[0].isNull(row)) {
                  out.appendNull();
                  return;
                }
                Items items = Items.of(in[0], row);
                FlatVector values = items.values();
                ArrayFunctions.pick(
                    values,
                    items.sorted(
                        (left, right) -> {
                          FlatVector order =
                              lambda.apply(
                                  in,
                                  new int[] {row},
                                  1,
                                  values.gather(new int[] {left}, 1),
                                  values.gather(new int[] {right}, 1));
                          if (order.isNull(0)) {
                            throw new SqlException(
                                "COMPARATOR_RETURNS_NULL",
                                "The comparator of array_sort gave NULL, and not a negative number,"
                                    + " 0 or a positive one.");
                          }
                          return order.getInt(0);
                        }),
                    out);
              });
        },
        plan);
  }
}
