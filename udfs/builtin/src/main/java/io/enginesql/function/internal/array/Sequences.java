package io.enginesql.function.internal.array;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** The function {@code sequence}. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
final class Sequences {
  private static final long MICROS_PER_DAY = 86_400_000_000L;
  private static final long MICROS_PER_SHORT_MONTH = 28 * MICROS_PER_DAY;

  private Sequences() {}

  /** A step through the calendar. */
  private record Step(long months, long days, long micros) {
    static Step of(TypeKind kind, FlatVector steps, int row) {
      if (steps instanceof StructVector parts) {
        return new Step(
            parts.field(0).getLong(row), parts.field(1).getLong(row), parts.field(2).getLong(row));
      }
      long amount = steps.getLong(row);
      return kind == TypeKind.YEAR_MONTH_INTERVAL
          ? new Step(amount, 0, 0)
          : new Step(0, amount / MICROS_PER_DAY, amount % MICROS_PER_DAY);
    }

    long roughMicros() {
      return months * MICROS_PER_SHORT_MONTH + days * MICROS_PER_DAY + micros;
    }
  }

  static Expression resolve(CallSite call) {
    boolean stepIsInterval =
        call.count() == 3
            && (call.type(2).kind().isAnsiInterval()
                || call.type(2).kind() == TypeKind.CALENDAR_INTERVAL);
    List<Expression> bounds = call.arguments().subList(0, stepIsInterval ? 2 : call.count());
    DataType element = call.commonType(Expressions.types(bounds)).orElse(DataTypes.NullType);
    boolean integers = element.kind().isIntegral() && !stepIsInterval;
    if (!integers && !(Coercion.isDatetime(element.kind()) && bounds.size() == 2)) {
      throw call.mismatch(
          "SEQUENCE_WRONG_INPUT_TYPES",
          "it takes integers, or dates or timestamps with an interval as the step.");
    }
    List<Expression> arguments = new ArrayList<>(call.unify(bounds));
    arguments.addAll(call.arguments().subList(bounds.size(), call.count()));
    DataType type = new ArrayType(element, false);
    if (integers) {
      return RowCalls.strict(
          call.with(arguments),
          type,
          (in, row, out) -> {
            long start = in[0].getLong(row);
            long stop = in[1].getLong(row);
            long usualStep = start <= stop ? 1 : -1;
            count(start, stop, in.length == 3 ? in[2].getLong(row) : usualStep, (ArrayBuilder) out);
          });
    }
    TypeKind stepKind = call.type(call.count() - 1).kind();
    boolean dates = element.kind() == TypeKind.DATE;
    ZoneId zone =
        element.kind() == TypeKind.TIMESTAMP_NTZ ? ZoneOffset.UTC : call.settings().zone();
    return RowCalls.strict(
        call.with(arguments),
        type,
        (in, row, out) -> {
          long start = in[0].getLong(row);
          long stop = in[1].getLong(row);
          Step step =
              in.length == 3
                  ? Step.of(stepKind, in[2], row)
                  : new Step(0, start <= stop ? 1 : -1, 0);
          if (dates && step.months == 0 && step.days == 0) {
            throw new SqlException(
                "INVALID_PARAMETER_VALUE.SEQUENCE_STEP",
                "A sequence of dates needs a step of at least a day.");
          }
          if (dates && step.months == 0 && step.micros == 0) {
            count(start, stop, step.days, (ArrayBuilder) out);
          } else {
            walk(
                moment(start, dates, zone),
                moment(stop, dates, zone),
                step,
                dates,
                (ArrayBuilder) out);
          }
        });
  }

  private static void count(long start, long stop, long step, ArrayBuilder out) {
    int length = length(start, stop, step);
    for (int i = 0; i < length; i++) {
      out.elements().appendLong(start + i * step);
    }
    out.endArray();
  }

  private static int length(long start, long stop, long step) {
    if (start == stop) {
      return 1;
    }
    if (Long.signum(step) != Long.compare(stop, start)) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.SEQUENCE_STEP",
          "The step of a sequence must lead from its start to its stop.");
    }
    long steps = Long.divideUnsigned(step > 0 ? stop - start : start - stop, Math.abs(step));
    return ArrayConstructors.checkedSize(steps == -1 ? steps : steps + 1);
  }

  private static void walk(
      ZonedDateTime start, ZonedDateTime stop, Step step, boolean dates, ArrayBuilder out) {
    // A day on the clock may be shorter than the rough one.
    long most = 2L * length(micros(start), micros(stop), step.roughMicros());
    int direction = Long.signum(step.roughMicros());
    for (long i = 0; i < (direction == 0 ? 1 : most); i++) {
      ZonedDateTime next =
          start
              .plusMonths(i * step.months)
              .plusDays(i * step.days)
              .plus(i * step.micros, ChronoUnit.MICROS);
      if (Long.compare(micros(next), micros(stop)) * direction > 0) {
        break;
      }
      out.elements().appendLong(dates ? next.toLocalDate().toEpochDay() : micros(next));
    }
    out.endArray();
  }

  private static ZonedDateTime moment(long value, boolean date, ZoneId zone) {
    return date
        ? LocalDate.ofEpochDay(value).atStartOfDay(zone)
        : Instant.EPOCH.plus(value, ChronoUnit.MICROS).atZone(zone);
  }

  private static long micros(ZonedDateTime moment) {
    return moment.toEpochSecond() * 1_000_000 + moment.getNano() / 1000;
  }
}
