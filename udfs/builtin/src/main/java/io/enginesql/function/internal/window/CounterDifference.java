package io.enginesql.function.internal.window;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.WindowFunction;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.WideVector;

/**
 * The function {@code counter_diff}. The window finds each row's previous reading, and the binder
 * then passes both readings to the scalar function {@link #STEP}.
 */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class CounterDifference {
  public static final String NAME = "counter_diff";
  public static final String STEP = "counter-step";

  private CounterDifference() {}

  /**
   * The latest earlier reading. A reading is a struct of the counter and its start, or null without
   * a counter.
   */
  static WindowFunction previousReading(CallSite call) {
    Expression start =
        call.count() == 2 ? call.argument(1) : Expression.Literal.nullOf(DataTypes.TimestampType);
    Expression reading = call.call("struct", call.argument(0), start);
    Expression none = Expression.Literal.nullOf(reading.type());
    return new WindowFunction.Shift(
        Expression.Case.ifElse(Expressions.isNotNull(call.argument(0)), reading, none),
        -1,
        none,
        true);
  }

  /** The growth from the previous reading, which is the second argument, to the first. */
  static Expression step(CallSite call) {
    DataType type = ((StructType) call.type(0)).apply(0).dataType();
    return RowCalls.withNulls(
        call,
        type,
        true,
        (in, row, out) -> {
          StructVector now = (StructVector) in[0];
          StructVector before = (StructVector) in[1];
          if (!now.isNull(row)
              && Values.get(type, now.field(0), row) instanceof Number counter
              && counter.doubleValue() < 0) {
            throw new SqlException(
                "COUNTER_DIFF_NEGATIVE_COUNTER_VALUE",
                "A counter cannot be " + counter + ", which is negative.");
          }
          if (now.isNull(row) || before.isNull(row) || wasReset(now, before, row)) {
            out.appendNull();
          } else {
            subtract(type, now.field(0), before.field(0), row, out);
          }
        });
  }

  private static boolean wasReset(StructVector now, StructVector before, int row) {
    boolean hasStarts = !now.field(1).isNull(row) && !before.field(1).isNull(row);
    int restart = hasStarts ? now.field(1).compareValue(row, before.field(1), row) : 0;
    if (restart < 0) {
      throw new SqlException(
          "COUNTER_DIFF_START_TIME_DECREASED",
          "A counter's start time cannot be before that of its previous reading.");
    }
    return restart > 0 || now.field(0).compareValue(row, before.field(0), row) < 0;
  }

  /** The difference is between 0 and the greater value, so it keeps their type. */
  private static void subtract(
      DataType type, FlatVector greater, FlatVector lesser, int row, VectorBuilder out) {
    if (greater instanceof WideVector) {
      out.appendDecimal(greater.getDecimal(row, 0).subtract(lesser.getDecimal(row, 0)));
    } else if (greater instanceof DoubleVector) {
      double difference = greater.getDouble(row) - lesser.getDouble(row);
      out.appendDouble(type.kind() == TypeKind.FLOAT ? (float) difference : difference);
    } else {
      out.appendLong(greater.getLong(row) - lesser.getLong(row));
    }
  }
}
