package io.enginesql.function.internal.datetime;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.ANY_TIMESTAMP;
import static io.enginesql.udf.spi.ArgumentType.BIGINT;
import static io.enginesql.udf.spi.ArgumentType.BOOLEAN;
import static io.enginesql.udf.spi.ArgumentType.DAY_TIME_INTERVAL;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.ArgumentType.STRUCT;
import static io.enginesql.udf.spi.ArgumentType.TIMESTAMP;
import static io.enginesql.udf.spi.ArgumentType.TIMESTAMP_NTZ;
import static io.enginesql.udf.spi.ArgumentType.YEAR_MONTH_INTERVAL;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.access.Fields;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.function.internal.number.Overflow;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import java.util.List;
import java.util.Optional;

/** Arithmetic on timestamps, and moves between time zones. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class TimestampFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "date_trunc",
                "The start of the unit that a timestamp is in.",
                "date_trunc('hour', TIMESTAMP '2024-02-29 17:45:08')",
                "2024-02-29 17:00:00")
            .takes(STRING, TIMESTAMP)
            .scalar(TimestampFunctions::truncate),
        function(
                "timestampadd",
                "The timestamp some units later.",
                "timestampadd(WEEK, 2, TIMESTAMP '2024-02-20 08:00:00')",
                "2024-03-05 08:00:00")
            .takes(STRING, BIGINT, ANY_TIMESTAMP)
            .scalar(TimestampFunctions::add),
        function(
                "timestampdiff",
                "The whole units from one timestamp to another.",
                "timestampdiff(MONTH, DATE '2024-01-15', DATE '2024-04-14')",
                "2")
            .takes(STRING, TIMESTAMP, TIMESTAMP)
            .scalar(TimestampFunctions::difference),
        function(
                "months_between",
                "The months from the second timestamp to the first, with days as 31sts.",
                "months_between(DATE '2024-04-30', DATE '2024-02-29')",
                "2.0")
            .takes(TIMESTAMP, TIMESTAMP)
            .optional(BOOLEAN, Expression.TRUE)
            .scalar(TimestampFunctions::monthsBetween),
        function(
                "from_utc_timestamp",
                "Moves a time of UTC's clocks to those of a zone.",
                "from_utc_timestamp('2024-02-29 12:00:00', 'Asia/Tokyo')",
                "2024-02-29 21:00:00")
            .takes(TIMESTAMP, STRING)
            .scalar(call -> moveClock(call, DataTypes.TimestampType, true)),
        function(
                "to_utc_timestamp",
                "Moves a time of a zone's clocks to those of UTC.",
                "to_utc_timestamp('2024-02-29 21:00:00', 'Asia/Tokyo')",
                "2024-02-29 12:00:00")
            .takes(TIMESTAMP, STRING)
            .scalar(call -> moveClock(call, DataTypes.TimestampType, false)),
        function(
                "convert_timezone",
                "Moves a local time from one zone, by default the session's, to another.",
                "convert_timezone('Asia/Tokyo', 'Asia/Dubai', TIMESTAMP_NTZ '2024-02-29 12:00:00')",
                "2024-02-29 07:00:00")
            .takes(ANY, ANY)
            .optional(ANY)
            .scalar(TimestampFunctions::convertZone),
        function(
                "time_bucket",
                "The start of the bucket that a timestamp is in. Buckets are laid out from an"
                    + " origin.",
                "time_bucket(INTERVAL 20 MINUTES, TIMESTAMP_NTZ '2024-02-29 17:45:08')",
                "2024-02-29 17:40:00")
            .takes(DAY_TIME_INTERVAL.or(YEAR_MONTH_INTERVAL), ANY_TIMESTAMP.exactly())
            .optional(ANY)
            .scalar(TimeBuckets::resolve),
        function(
                "window_time",
                "The last instant of a time window.",
                "window_time(named_struct('start', TIMESTAMP '2024-02-29 08:00:00', 'end',"
                    + " TIMESTAMP '2024-02-29 09:00:00'))",
                "2024-02-29 08:59:59.999999")
            .takes(STRUCT)
            .scalar(TimestampFunctions::windowTime));
  }

  private static Expression truncate(CallSite call) {
    Zone zone = new Zone(call.settings().zone());
    Kernel.Factory kernels =
        task -> {
          Compiled<Optional<DatetimeUnit>> units = new Compiled<>(DatetimeUnit::forTruncation);
          return Kernels.rows(
              DataTypes.TimestampType,
              (arguments, row, out) -> {
                Optional<DatetimeUnit> unit = units.get(arguments[0], row);
                if (unit.isPresent()) {
                  out.appendLong(unit.get().truncate(arguments[1].getLong(row), zone));
                } else {
                  out.appendNull();
                }
              });
        };
    return call.nullable(
        DataTypes.TimestampType, Overflow.NUMBER.guard(call, DataTypes.TimestampType, kernels));
  }

  private static DatetimeUnit unit(CallSite call) {
    String name = String.valueOf(call.constant(0));
    return DatetimeUnit.named(name.equalsIgnoreCase("DAYOFYEAR") ? "DAY" : name)
        .orElseThrow(
            () ->
                call.error(
                    "INVALID_PARAMETER_VALUE.DATETIME_UNIT", name + " is not a unit of time."));
  }

  private static Expression add(CallSite call) {
    DatetimeUnit unit = unit(call);
    Zone zone = Zone.of(call.type(2), call.settings().zone());
    return Overflow.DATETIME.strict(
        call.with(call.argument(1), call.argument(2)),
        call.type(2),
        task -> Kernels.longsToLong((count, start) -> unit.add(start, count, zone)));
  }

  private static Expression difference(CallSite call) {
    DatetimeUnit unit = unit(call);
    Zone zone = new Zone(call.settings().zone());
    return Overflow.DATETIME.strict(
        call.with(call.argument(1), call.argument(2)),
        DataTypes.LongType,
        task ->
            Kernels.longsToLong(
                (start, end) -> unit.between(zone.toLocal(start), zone.toLocal(end))));
  }

  private static Expression monthsBetween(CallSite call) {
    Zone zone = new Zone(call.settings().zone());
    return call.strict(
        DataTypes.DoubleType,
        task ->
            Kernels.rows(
                DataTypes.DoubleType,
                (arguments, row, out) -> {
                  double months =
                      monthsBetween(arguments[0].getLong(row), arguments[1].getLong(row), zone);
                  out.appendDouble(
                      arguments[2].getBoolean(row)
                          ? (double) Math.round(months * 1e8) / 1e8
                          : months);
                }));
  }

  private static double monthsBetween(long end, long start, Zone zone) {
    long endDay = zone.dayOf(end);
    long startDay = zone.dayOf(start);
    double months = (double) (Dates.monthNumber(endDay) - Dates.monthNumber(startDay));
    long days = Dates.dayOfMonth(endDay) - Dates.dayOfMonth(startDay);
    if (days == 0
        || (Dates.lastDayOfMonth(endDay) == endDay && Dates.lastDayOfMonth(startDay) == startDay)) {
      return months;
    }
    long seconds =
        days * 86_400
            + (end - zone.startOfDay(endDay)) / Dates.MICROS_PER_SECOND
            - (start - zone.startOfDay(startDay)) / Dates.MICROS_PER_SECOND;
    return months + (double) seconds / (31 * 86_400);
  }

  /** Moves the first argument between UTC and the zone that the second names. */
  private static Expression moveClock(CallSite call, DataType type, boolean fromUtc) {
    return Overflow.DATETIME.strict(
        call,
        type,
        task -> {
          Compiled<Zone> zones = new Compiled<>(Zone::named);
          return Kernels.rows(
              type,
              (arguments, row, out) -> {
                Zone zone = zones.get(arguments[1], row);
                long time = arguments[0].getLong(row);
                out.appendLong(fromUtc ? zone.toLocal(time) : zone.toInstant(time));
              });
        });
  }

  private static Expression convertZone(CallSite call) {
    int last = call.count() - 1;
    Expression source = call.coerce(0, STRING);
    if (call.count() == 2) {
      call.showAs("{name}(current_timezone(), {*})");
      source = Literal.of(call.settings().zone().getId());
    }
    Expression instant =
        moveClock(
            call.with(call.coerce(last, TIMESTAMP_NTZ), source), DataTypes.TimestampType, false);
    return moveClock(
        call.with(instant, call.coerce(last - 1, STRING)), DataTypes.TimestampNTZType, true);
  }

  private static Expression windowTime(CallSite call) {
    StructType window = (StructType) call.type(0);
    if (!List.of(window.fieldNames()).equals(List.of("start", "end"))
        || !window.apply(1).dataType().kind().isTimestamp()) {
      throw call.wrongType(0, "the column of a time window");
    }
    Expression end = Fields.get(call.argument(0), 1);
    return call.with(end).strict(end.type(), task -> Kernels.longToLong(micros -> micros - 1));
  }
}
