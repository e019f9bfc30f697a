package io.enginesql.function.internal.arithmetic;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.calendar.CalendarSpan;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.function.internal.number.Overflow;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.DoubleVector;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The arithmetic operators on intervals. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
record IntervalArithmetic(Arithmetic arithmetic) {

  Expression addOrSubtract() {
    CallSite operands = unified();
    DataType type = operands.type(0);
    long sign = arithmetic.operator() == Operator.SUBTRACT ? -1 : 1;
    return apply(
        operands,
        type,
        switch (type.kind()) {
          case YEAR_MONTH_INTERVAL ->
              task -> Kernels.longsToLong((left, right) -> Math.toIntExact(left + sign * right));
          case DAY_TIME_INTERVAL ->
              task ->
                  Kernels.longsToLong(
                      (left, right) ->
                          sign < 0 ? Math.subtractExact(left, right) : Math.addExact(left, right));
          default ->
              task ->
                  Kernels.rows(
                      type,
                      (spans, row, out) -> {
                        CalendarSpan right = CalendarSpan.read(spans[1], row);
                        CalendarSpan.read(spans[0], row)
                            .plus(sign < 0 ? right.negate() : right)
                            .appendTo(out);
                      });
        });
  }

  Expression multiplyOrDivide() {
    CallSite call = arithmetic.call();
    Operator operator = arithmetic.operator();
    if (operator == Operator.QUOTIENT && unified().type(0).kind().isAnsiInterval()) {
      return unified()
          .failsOrNull(
              call.ansi(),
              DataTypes.LongType,
              new NumberKernels(operator, DataTypes.LongType, true));
    }
    boolean divides = operator == Operator.DIVIDE;
    int index = divides || TemporalArithmetic.isInterval(call.type(0).kind()) ? 0 : 1;
    Expression interval = call.argument(index);
    Expression given = call.argument(1 - index);
    Optional<DataType> numeric = call.implicitType(given.type(), ArgumentType.NUMERIC);
    if (!(divides || operator == Operator.MULTIPLY)
        || !TemporalArithmetic.isInterval(interval.type().kind())
        || numeric.isEmpty()) {
      throw TemporalArithmetic.isInterval(interval.type().kind())
              && (divides || operator == Operator.MULTIPLY)
          ? arithmetic.wrongOperand()
          : Arithmetic.mismatch(call);
    }
    String first = "{" + index + "}";
    String second = "{" + (1 - index) + "}";
    if (interval.type().kind() == TypeKind.CALENDAR_INTERVAL) {
      call.showAs((divides ? "divide" : "multiply") + "_interval(" + first + ", " + second + ")");
      return scaleSpan(call.with(interval, arithmetic.cast(given, DataTypes.DoubleType)), divides);
    }
    call.showAs("(" + first + " " + operator + " " + second + ")");
    return scale(call.with(interval, arithmetic.cast(given, numeric.get())), divides);
  }

  private CallSite unified() {
    CallSite call = arithmetic.call();
    DataType type =
        call.commonType(call.types())
            .filter(common -> TemporalArithmetic.isInterval(common.kind()))
            .orElseThrow(() -> isShift() ? arithmetic.wrongOperand() : Arithmetic.mismatch(call));
    return call.with(call.cast(call.argument(0), type), call.cast(call.argument(1), type));
  }

  /** Whether the call looks like a timestamp moved by a day-time interval. */
  private boolean isShift() {
    CallSite call = arithmetic.call();
    return call.type(1).kind() == TypeKind.DAY_TIME_INTERVAL
        || (arithmetic.operator() == Operator.ADD
            && call.type(0).kind() == TypeKind.DAY_TIME_INTERVAL);
  }

  private Expression scale(CallSite operands, boolean divides) {
    boolean months = operands.type(0).kind() == TypeKind.YEAR_MONTH_INTERVAL;
    DataType type =
        months ? DataTypes.createYearMonthIntervalType() : DataTypes.createDayTimeIntervalType();
    int scale = Decimals.scale(operands.type(1));
    return apply(
        operands,
        type,
        task ->
            Kernels.rows(
                type,
                (arguments, row, out) -> {
                  long amount = arguments[0].getLong(row);
                  long scaled =
                      arguments[1] instanceof DoubleVector factors
                          ? scale(amount, factors.getDouble(row), divides)
                          : scale(amount, arguments[1].getDecimal(row, scale), divides);
                  out.appendLong(months ? Math.toIntExact(scaled) : scaled);
                }));
  }

  private static long scale(long amount, BigDecimal factor, boolean divides) {
    if (divides && factor.signum() == 0) {
      throw byZero();
    }
    BigDecimal exact = BigDecimal.valueOf(amount);
    return (divides
            ? exact.divide(factor, 0, RoundingMode.HALF_UP)
            : exact.multiply(factor).setScale(0, RoundingMode.HALF_UP))
        .longValueExact();
  }

  private static long scale(long amount, double factor, boolean divides) {
    if (divides && factor == 0) {
      throw byZero();
    }
    double scaled = divides ? (double) amount / factor : (double) amount * factor;
    if (!Double.isFinite(scaled)) {
      throw new ArithmeticException();
    }
    return new BigDecimal(scaled).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  /** Fractions of months are dropped, and fractions of days become microseconds. */
  private Expression scaleSpan(CallSite operands, boolean divides) {
    Kernel.Factory kernels =
        task ->
            Kernels.rows(
                DataTypes.CalendarIntervalType,
                (arguments, row, out) -> {
                  CalendarSpan span = CalendarSpan.read(arguments[0], row);
                  double factor = arguments[1].getDouble(row);
                  if (divides && factor == 0) {
                    throw byZero();
                  }
                  DoubleUnaryOperator scale = part -> divides ? part / factor : part * factor;
                  double days = scale.applyAsDouble(span.days());
                  double micros =
                      scale.applyAsDouble((double) span.micros())
                          + days % 1 * (double) Dates.MICROS_PER_DAY;
                  CalendarSpan.exact(
                          (long) scale.applyAsDouble(span.months()),
                          (long) days,
                          Math.round(micros))
                      .appendTo(out);
                });
    return operands.failsOrNull(
        arithmetic.mode() == CastMode.ANSI,
        DataTypes.CalendarIntervalType,
        Overflow.NUMBER.guard(operands, DataTypes.CalendarIntervalType, kernels));
  }

  private static SqlException byZero() {
    return new SqlException(
        "INTERVAL_DIVIDED_BY_ZERO",
        "Division of an interval by zero. Use try_divide to get NULL instead.");
  }

  private Expression apply(CallSite operands, DataType type, Kernel.Factory kernels) {
    return operands.failsOrNull(
        arithmetic.mode() != CastMode.TRY, type, Overflow.INTERVAL.guard(operands, type, kernels));
  }
}
