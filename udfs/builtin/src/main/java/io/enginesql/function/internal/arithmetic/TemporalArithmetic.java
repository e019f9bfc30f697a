package io.enginesql.function.internal.arithmetic;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.calendar.CalendarSpan;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.IntervalField;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.number.Overflow;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.TimeType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arithmetic operators on dates, times and timestamps. */
public final class TemporalArithmetic {
  private final Arithmetic arithmetic;
  private final CallSite call;
  private final boolean subtracts;

  private TemporalArithmetic(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    this.call = arithmetic.call();
    this.subtracts = arithmetic.operator() == Operator.SUBTRACT;
  }

  /** The operation, or null if no operand is a date, a time or an interval. */
  public static @Nullable Expression resolve(Arithmetic arithmetic) {
    TypeKind left = arithmetic.call().type(0).kind();
    TypeKind right = arithmetic.call().type(1).kind();
    if (!isPoint(left) && !isPoint(right) && !isInterval(left) && !isInterval(right)) {
      return null;
    }
    return switch (arithmetic.operator()) {
      case ADD, SUBTRACT -> new TemporalArithmetic(arithmetic).addOrSubtract();
      default -> new IntervalArithmetic(arithmetic).multiplyOrDivide();
    };
  }

  private static boolean isPoint(TypeKind kind) {
    return kind == TypeKind.TIME || Coercion.isDatetime(kind);
  }

  public static boolean isInterval(TypeKind kind) {
    return kind.isAnsiInterval() || kind == TypeKind.CALENDAR_INTERVAL;
  }

  private Expression addOrSubtract() {
    TypeKind second = call.type(1).kind();
    boolean swaps = !subtracts && (isPoint(second) || second == TypeKind.STRING);
    Expression start = call.argument(swaps ? 1 : 0);
    Expression amount = call.argument(swaps ? 0 : 1);
    String first = swaps ? "{1}" : "{0}";
    String other = swaps ? "{0}" : "{1}";
    TypeKind from = start.type().kind();
    TypeKind by = amount.type().kind();
    if (!isPoint(from) && !isPoint(by) && from != TypeKind.STRING) {
      return new IntervalArithmetic(arithmetic).addOrSubtract();
    }
    if (from == TypeKind.DATE && by.isIntegral() && by != TypeKind.LONG) {
      call.showAs((subtracts ? "date_sub(" : "date_add(") + first + ", " + other + ")");
      return addDays(start, amount, 1);
    }
    if (from == TypeKind.DATE
        && by == TypeKind.DAY_TIME_INTERVAL
        && IntervalField.last(amount.type()) == IntervalField.DAY) {
      String days = "extractansiintervaldays(" + other + ")";
      call.showAs("date_add(" + first + ", " + (subtracts ? "(- " + days + ")" : days) + ")");
      return addDays(start, amount, Dates.MICROS_PER_DAY);
    }
    if (!isInterval(by) && subtracts) {
      return difference(start, amount);
    }
    call.showAs(first + (subtracts ? " - " : " + ") + other);
    return shift(
        start,
        by == TypeKind.NULL ? call.cast(amount, DataTypes.createDayTimeIntervalType()) : amount);
  }

  private Expression addDays(Expression date, Expression amount, long unit) {
    long sign = subtracts ? -1 : 1;
    return apply(
        date,
        amount,
        DataTypes.DateType,
        task -> Kernels.longsToLong((days, more) -> Math.toIntExact(days + sign * (more / unit))));
  }

  private Expression shift(Expression start, Expression interval) {
    DataType type = start.type();
    TypeKind by = interval.type().kind();
    if (!isInterval(by)) {
      throw type.kind() == TypeKind.DATE ? arithmetic.wrongOperand() : Arithmetic.mismatch(call);
    }
    if (type.kind() == TypeKind.STRING && by != TypeKind.YEAR_MONTH_INTERVAL) {
      return call.cast(shift(arithmetic.cast(start, DataTypes.TimestampType), interval), type);
    }
    if (type.kind() == TypeKind.DATE && by == TypeKind.DAY_TIME_INTERVAL) {
      return shift(call.cast(start, DataTypes.TimestampType), interval);
    }
    if (type instanceof TimeType time && by == TypeKind.DAY_TIME_INTERVAL) {
      return shiftTime(start, time, interval);
    }
    if (!Coercion.isDatetime(type.kind())) {
      throw Arithmetic.mismatch(call);
    }
    long sign = subtracts ? -1 : 1;
    Zone zone = Zone.of(type, call.settings().zone());
    Kernel.Factory kernels;
    if (by == TypeKind.CALENDAR_INTERVAL) {
      kernels = addSpan(type, zone, subtracts, call.ansi());
    } else if (type.kind() == TypeKind.DATE) {
      kernels = task -> Kernels.longsToLong((days, months) -> Dates.addMonths(days, sign * months));
    } else if (by == TypeKind.YEAR_MONTH_INTERVAL) {
      kernels = task -> Kernels.longsToLong((time, months) -> zone.addMonths(time, sign * months));
    } else {
      kernels =
          task ->
              Kernels.longsToLong(
                  (time, micros) -> zone.addDayTime(time, Math.multiplyExact(sign, micros)));
    }
    return apply(start, interval, type, kernels);
  }

  private static Kernel.Factory addSpan(DataType type, Zone zone, boolean subtracts, boolean ansi) {
    boolean isDate = type.kind() == TypeKind.DATE;
    return task ->
        Kernels.rows(
            type,
            (arguments, row, out) -> {
              CalendarSpan given = CalendarSpan.read(arguments[1], row);
              CalendarSpan span = subtracts ? given.negate() : given;
              if (isDate && ansi && span.micros() != 0) {
                throw new SqlException(
                    "INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION",
                    "Cannot move a date by " + span + ". Cast it to a timestamp first.");
              }
              long start = arguments[0].getLong(row);
              long moved = zone.addMonths(isDate ? zone.startOfDay(start) : start, span.months());
              moved = Math.addExact(zone.addDays(moved, span.days()), span.micros());
              out.appendLong(isDate ? zone.dayOf(moved) : moved);
            });
  }

  private Expression shiftTime(Expression start, TimeType type, Expression interval) {
    int digits = IntervalField.last(interval.type()) == IntervalField.SECOND ? 6 : 0;
    long factor = subtracts ? -1000 : 1000;
    return apply(
        start,
        interval,
        new TimeType(Math.max(type.precision(), digits)),
        task ->
            Kernels.longsToLong(
                (nanos, micros) -> {
                  long moved = Math.addExact(nanos, Math.multiplyExact(factor, micros));
                  if (moved < 0 || moved >= Dates.NANOS_PER_DAY) {
                    throw new SqlException("DATETIME_OVERFLOW", "The time would leave its day.");
                  }
                  return moved;
                }));
  }

  private Expression difference(Expression end, Expression start) {
    DataType first = end.type();
    DataType second = start.type();
    if (first.kind() == TypeKind.STRING && (call.ansi() || second.kind() == TypeKind.DATE)) {
      return difference(arithmetic.cast(end, second), start);
    }
    if (second.kind() == TypeKind.STRING && call.ansi() && isPoint(first.kind())) {
      return difference(end, arithmetic.cast(start, first));
    }
    DataType type =
        call.commonType(List.of(first, second))
            .filter(common -> isPoint(common.kind()))
            .orElseThrow(arithmetic::wrongOperand);
    if (type instanceof TimeType) {
      call.showAs("{0} - {1}");
    }
    Zone zone = Zone.of(type, call.settings().zone());
    IntervalField largest = type instanceof TimeType ? IntervalField.HOUR : IntervalField.DAY;
    IntervalField smallest =
        type.kind() == TypeKind.DATE ? IntervalField.DAY : IntervalField.SECOND;
    Kernel.Factory kernels =
        switch (type.kind()) {
          case DATE ->
              task ->
                  Kernels.longsToLong(
                      (to, from) -> Math.multiplyExact(to - from, Dates.MICROS_PER_DAY));
          case TIME -> task -> Kernels.longsToLong((to, from) -> (to - from) / 1000);
          default ->
              task ->
                  Kernels.longsToLong(
                      (to, from) -> Math.subtractExact(zone.toLocal(to), zone.toLocal(from)));
        };
    return apply(
        call.cast(end, type), call.cast(start, type), largest.to(smallest).orElseThrow(), kernels);
  }

  private Expression apply(
      Expression left, Expression right, DataType type, Kernel.Factory kernels) {
    return call.with(left, right)
        .failsOrNull(
            arithmetic.mode() != CastMode.TRY, type, Overflow.NUMBER.guard(call, type, kernels));
  }
}
