package io.enginesql.function.internal.math;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BIGINT;
import static io.enginesql.udf.spi.ArgumentType.DAY_TIME_INTERVAL;
import static io.enginesql.udf.spi.ArgumentType.DOUBLE;
import static io.enginesql.udf.spi.ArgumentType.YEAR_MONTH_INTERVAL;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.predicate.Comparisons;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.udf.spi.Operation;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.util.List;

/** Where a value stands among others. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class RangeFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "greatest", "The largest argument. Nulls are skipped.", "greatest(3, NULL, 8)", "8")
            .takes(ANY, ANY)
            .repeated(ANY)
            .scalar(call -> extreme(call, 1)),
        function("least", "The smallest argument. Nulls are skipped.", "least(3, NULL, 8)", "3")
            .takes(ANY, ANY)
            .repeated(ANY)
            .scalar(call -> extreme(call, -1)),
        function(
                "width_bucket",
                "Which of so many equal buckets between two bounds a value is in, from 1.",
                "width_bucket(35, 0, 100, 10)",
                "4")
            .takes(ANY, ANY, ANY, BIGINT)
            .scalar(RangeFunctions::widthBucket));
  }

  private static Expression extreme(CallSite call, int direction) {
    DataType type =
        (call.ansi() ? Coercion.ANSI : Coercion.LEGACY)
            .commonTypeWithoutStrings(call.types())
            .orElseThrow(
                () -> call.mismatch("DATA_DIFF_TYPES", "the arguments have no common type."));
    Comparisons.requireOrder(call, type);
    List<Expression> values =
        call.arguments().stream().map(value -> call.cast(value, type)).toList();
    return call.with(values)
        .invoke(
            type,
            values.stream().allMatch(Expression::nullable),
            Operation.NullHandling.CUSTOM,
            task ->
                Kernels.rowsWithNulls(
                    type,
                    (candidates, row, out) -> {
                      FlatVector best = candidates[0];
                      for (FlatVector other : candidates) {
                        if (best.isNull(row)
                            || (!other.isNull(row)
                                && other.compareValue(row, best, row) * direction > 0)) {
                          best = other;
                        }
                      }
                      out.append(best, row);
                    }));
  }

  private static Expression widthBucket(CallSite call) {
    ArgumentType measure = DOUBLE.or(YEAR_MONTH_INTERVAL).or(DAY_TIME_INTERVAL);
    CallSite coerced = call.coerced(measure, measure, measure);
    if (coerced.types().stream().limit(3).map(DataType::kind).distinct().count() > 1) {
      throw call.mismatch("DATA_DIFF_TYPES", "the value and the bounds must be of one kind.");
    }
    return coerced.nullable(
        DataTypes.LongType,
        task ->
            Kernels.rows(
                DataTypes.LongType,
                (arguments, row, out) ->
                    bucket(
                        real(arguments[0], row),
                        real(arguments[1], row),
                        real(arguments[2], row),
                        arguments[3].getLong(row),
                        out)));
  }

  private static double real(FlatVector values, int row) {
    return values instanceof DoubleVector ? values.getDouble(row) : (double) values.getLong(row);
  }

  private static void bucket(
      double value, double start, double end, long count, VectorBuilder out) {
    boolean validBounds = Double.isFinite(start) && Double.isFinite(end) && start != end;
    if (count <= 0 || count == Long.MAX_VALUE || Double.isNaN(value) || !validBounds) {
      out.appendNull();
    } else if (start < end ? value < start : value > start) {
      out.appendLong(0);
    } else if (start < end ? value >= end : value <= end) {
      out.appendLong(count + 1);
    } else {
      out.appendLong((long) ((double) count * (value - start) / (end - start)) + 1);
    }
  }
}
