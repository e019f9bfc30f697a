package io.enginesql.function.internal.aggregate;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.aggregate.accumulator.DoubleSumAccumulator;
import io.enginesql.function.internal.aggregate.accumulator.ExactSumAccumulator;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.WideBuilder;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Sums and averages of numbers and intervals, with Spark's result types and rounding. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
final class Sums {
  private static final int DOUBLE_DIGITS = 15;
  private static final int EXTRA_AVERAGE_DIGITS = 4;
  private static final long EXTRA_AVERAGE_FACTOR = 10_000;

  private Sums() {}

  /** What becomes of a result that its type cannot hold. */
  enum Overflow {
    FAIL,
    NULL,
    /** Outside ANSI mode integers wrap, decimals become null and intervals fail. */
    LEGACY
  }

  /** The argument is of an integral, decimal or interval type, or a double. */
  static Aggregation sum(String name, DataType argument, Overflow overflow) {
    if (argument.kind() == TypeKind.DOUBLE) {
      return new Aggregation(
          name,
          "",
          DoubleSumAccumulator.STATE_TYPE,
          argument,
          true,
          context -> new DoubleSumAccumulator(false));
    }
    if (argument instanceof DecimalType decimal) {
      DecimalType type = widen(decimal, 10, 0);
      return exact(
          name,
          type,
          overflow,
          (count, sum, wraps, result) -> {
            if (wraps == 0 && result instanceof WideBuilder wide) {
              wide.append(sum);
            } else if (wraps == 0 && sum > -Integer.MAX_VALUE && sum < Integer.MAX_VALUE) {
              result.appendLong(sum);
            } else {
              appendDecimal(
                  new BigDecimal(ExactSumAccumulator.total(sum, wraps), type.scale()),
                  type,
                  overflow,
                  result);
            }
          });
    }
    boolean integral = argument.kind().isIntegral();
    DataType type = integral ? DataTypes.LongType : argument;
    return exact(
        name,
        type,
        overflow,
        (count, sum, wraps, result) -> {
          if (fits(type, sum, wraps) || (integral && overflow == Overflow.LEGACY)) {
            result.appendLong(sum);
          } else {
            overflowed(type, overflow != Overflow.NULL, result);
          }
        });
  }

  /** The argument is of an integral, decimal or interval type, or a double. */
  static Aggregation average(String name, DataType argument, Overflow overflow) {
    if (argument.kind() == TypeKind.DOUBLE) {
      return new Aggregation(
          name,
          "",
          DoubleSumAccumulator.STATE_TYPE,
          argument,
          true,
          context -> new DoubleSumAccumulator(true));
    }
    if (argument.kind().isIntegral()) {
      return exact(
          name,
          DataTypes.DoubleType,
          overflow,
          (count, sum, wraps, result) -> result.appendDouble((wraps * 0x1p64 + sum) / count));
    }
    if (argument instanceof DecimalType decimal) {
      DecimalType type = widen(decimal, EXTRA_AVERAGE_DIGITS, EXTRA_AVERAGE_DIGITS);
      return exact(
          name,
          type,
          overflow,
          (count, sum, wraps, result) ->
              appendDecimal(
                  decimalAverage(decimal, type, count, sum, wraps), type, overflow, result));
    }
    DataType type =
        argument.kind() == TypeKind.YEAR_MONTH_INTERVAL
            ? DataTypes.createYearMonthIntervalType()
            : DataTypes.createDayTimeIntervalType();
    return exact(
        name,
        type,
        overflow,
        (count, sum, wraps, result) -> {
          if (fits(type, sum, wraps)) {
            result.appendLong(
                BigDecimal.valueOf(sum)
                    .divide(BigDecimal.valueOf(count), 0, RoundingMode.HALF_UP)
                    .longValue());
          } else {
            overflowed(type, overflow != Overflow.NULL, result);
          }
        });
  }

  private static BigDecimal decimalAverage(
      DecimalType argument, DecimalType type, long count, long sum, long wraps) {
    if (wraps == 0 && type.precision() <= DOUBLE_DIGITS) {
      // Spark divides short decimals as doubles, which can tip a result that lies half-way.
      double average = (double) sum / count / Math.pow(10, argument.scale());
      double unscaled = (double) sum * EXTRA_AVERAGE_FACTOR / count;
      boolean nearHalfWay =
          Math.abs(unscaled - Math.rint(unscaled)) > 0.49 || Math.abs(unscaled) > 1e13;
      return nearHalfWay
          ? BigDecimal.valueOf(average).setScale(type.scale(), RoundingMode.HALF_UP)
          : BigDecimal.valueOf(Math.round(unscaled), type.scale());
    }
    BigDecimal total =
        wraps == 0
            ? BigDecimal.valueOf(sum, argument.scale())
            : new BigDecimal(ExactSumAccumulator.total(sum, wraps), argument.scale());
    // A total of more than 38 digits may have been lost, so it overflows whatever the count.
    return total.precision() > DecimalType.MAX_PRECISION()
        ? total.setScale(type.scale())
        : total.divide(BigDecimal.valueOf(count), type.scale(), RoundingMode.HALF_UP);
  }

  private static Aggregation exact(
      String name, DataType type, Overflow overflow, ExactSumAccumulator.Finisher finisher) {
    return new Aggregation(
        name,
        overflow,
        ExactSumAccumulator.STATE_TYPE,
        type,
        true,
        context -> new ExactSumAccumulator(type, finisher));
  }

  private static DecimalType widen(DecimalType type, int digits, int scale) {
    return new DecimalType(
        Math.min(type.precision() + digits, DecimalType.MAX_PRECISION()),
        Math.min(type.scale() + scale, DecimalType.MAX_SCALE()));
  }

  private static boolean fits(DataType type, long sum, long wraps) {
    return wraps == 0 && (type.kind() != TypeKind.YEAR_MONTH_INTERVAL || sum == (int) sum);
  }

  private static void appendDecimal(
      BigDecimal value, DecimalType type, Overflow overflow, VectorBuilder result) {
    if (value.precision() <= type.precision()) {
      result.appendDecimal(value);
    } else {
      overflowed(type, overflow == Overflow.FAIL, result);
    }
  }

  private static void overflowed(DataType type, boolean fail, VectorBuilder result) {
    if (fail) {
      String condition =
          type.kind().isAnsiInterval()
              ? "INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION"
              : "ARITHMETIC_OVERFLOW";
      throw new SqlException(
          condition,
          "The total does not fit in "
              + type.sql()
              + ". Use try_sum or try_avg to get null instead.");
    }
    result.appendNull();
  }
}
