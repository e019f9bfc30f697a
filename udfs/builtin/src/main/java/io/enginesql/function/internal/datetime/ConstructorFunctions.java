package io.enginesql.function.internal.datetime;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.DATE;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.ArgumentType.TIME;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.calendar.CalendarSpan;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.function.internal.number.Overflow;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.FlatVector;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** Timestamps and intervals from their fields. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class ConstructorFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        timestamp("make_timestamp", SqlSettings::timestampType),
        timestamp("make_timestamp_ltz", settings -> DataTypes.TimestampType),
        timestamp("make_timestamp_ntz", settings -> DataTypes.TimestampNTZType),
        timestamp("try_make_timestamp", SqlSettings::timestampType),
        timestamp("try_make_timestamp_ltz", settings -> DataTypes.TimestampType),
        timestamp("try_make_timestamp_ntz", settings -> DataTypes.TimestampNTZType),
        withSeconds(
                function(
                    "make_interval",
                    "An interval of years, months, weeks, days, hours, minutes and seconds.",
                    "make_interval(0, 14, 1, 1)",
                    "1 years 2 months 8 days"),
                6)
            .scalar(call -> span(call, call.ansi())),
        withSeconds(
                function(
                    "try_make_interval",
                    "The same as make_interval, but null on overflow.",
                    "try_make_interval(999999999)",
                    "NULL"),
                6)
            .scalar(call -> span(call, false)),
        withSeconds(
                function(
                    "make_dt_interval",
                    "An interval of days, hours, minutes and seconds.",
                    "make_dt_interval(0, 26)",
                    "INTERVAL '1 02:00:00' DAY TO SECOND"),
                3)
            .scalar(ConstructorFunctions::dayTime),
        function(
                "make_ym_interval",
                "An interval of years and months.",
                "make_ym_interval(0, 14)",
                "INTERVAL '1-2' YEAR TO MONTH")
            .optional(INT, Literal.of(0))
            .optional(INT, Literal.of(0))
            .scalar(
                call ->
                    Overflow.INTERVAL.strict(
                        call,
                        DataTypes.createYearMonthIntervalType(),
                        task ->
                            Kernels.longsToLong(
                                (years, months) -> Math.toIntExact(years * 12 + months)))));
  }

  private static FunctionDeclaration.Builder withSeconds(
      FunctionDeclaration.Builder function, int integers) {
    for (int i = 0; i < integers; i++) {
      function.optional(INT, Literal.of(0));
    }
    DecimalType seconds = new DecimalType(18, 6);
    return function.optional(
        ArgumentType.of(seconds), new Literal(BigDecimal.valueOf(0, 6), seconds));
  }

  /** The microseconds of the last three arguments: hours, minutes and seconds. */
  private static long clockMicros(FlatVector[] fields, int row) {
    int hours = fields.length - 3;
    long minutes = fields[hours].getLong(row) * 60 + fields[hours + 1].getLong(row);
    return Math.addExact(
        Math.multiplyExact(minutes, Dates.MICROS_PER_MINUTE), fields[hours + 2].getLong(row));
  }

  private static Expression span(CallSite call, boolean fails) {
    Kernel.Factory kernels =
        task ->
            Kernels.rows(
                DataTypes.CalendarIntervalType,
                (fields, row, out) ->
                    CalendarSpan.exact(
                            fields[0].getLong(row) * 12 + fields[1].getLong(row),
                            fields[2].getLong(row) * 7 + fields[3].getLong(row),
                            clockMicros(fields, row))
                        .appendTo(out));
    return call.failsOrNull(
        fails,
        DataTypes.CalendarIntervalType,
        Overflow.NUMBER.guard(call, DataTypes.CalendarIntervalType, kernels));
  }

  private static Expression dayTime(CallSite call) {
    DataType type = DataTypes.createDayTimeIntervalType();
    return Overflow.INTERVAL.strict(
        call,
        type,
        task ->
            Kernels.rows(
                type,
                (fields, row, out) -> {
                  long days = Math.multiplyExact(fields[0].getLong(row), Dates.MICROS_PER_DAY);
                  out.appendLong(Math.addExact(days, clockMicros(fields, row)));
                }));
  }

  private static FunctionDeclaration timestamp(String name, Function<SqlSettings, DataType> type) {
    boolean tolerant = name.startsWith("try_");
    boolean takesZone = !name.endsWith("_ntz");
    String help =
        "A timestamp of six fields, or of a date and a time."
            + (takesZone ? " A time zone may follow." : "")
            + (tolerant ? " Null if there is none such." : "");
    return function(
            name,
            help,
            name + (tolerant ? "(2023" : "(2024") + ", 2, 29, 17, 45, 8.5)",
            tolerant ? "NULL" : "2024-02-29 17:45:08.5")
        .repeated(ANY)
        .scalar(
            call ->
                timestamp(call, type.apply(call.settings()), takesZone, !tolerant && call.ansi()));
  }

  private static Expression timestamp(
      CallSite call, DataType type, boolean takesZone, boolean fails) {
    int count = call.count();
    boolean fromFields = count == 6 || (count == 7 && takesZone);
    int fewest = call.name().endsWith("timestamp") ? 1 : 2;
    if (!fromFields && (count < fewest || count > (takesZone ? 3 : 2))) {
      throw call.wrongCount(takesZone ? fewest + " to 3, 6 or 7" : "2 or 6");
    }
    if (!fromFields && fewest == 2) {
      String ntz =
          call.name().startsWith("try_") ? "{name}(make_timestamp_ntz({*}))" : "{name}({*})";
      call.showAs(takesZone ? "make_timestamp({*})" : ntz);
    }
    CallSite coerced =
        fromFields
            ? call.coerced(INT, INT, INT, INT, INT, DatetimeFields.SECONDS, STRING)
            : call.coerced(DATE.exactly(), TIME.exactly(), STRING.exactly());
    boolean namesZone = (count == 3 || count == 7) && type.kind() == TypeKind.TIMESTAMP;
    Zone standard = Zone.of(type, call.settings().zone());
    Kernel.Factory kernels =
        task -> {
          Compiled<Zone> zones = new Compiled<>(Zone::named);
          return Kernels.rows(
              type,
              (fields, row, out) -> {
                // An unknown zone is an error even where a bad field is not.
                Zone zone = namesZone ? zones.get(fields[count - 1], row) : standard;
                try {
                  out.appendLong(
                      zone.toInstant(
                          fromFields
                              ? DatetimeFields.timestamp(fields, row)
                              : onDate(fields, row)));
                } catch (SqlException | ArithmeticException e) {
                  if (fails) {
                    throw e;
                  }
                  out.appendNull();
                }
              });
        };
    return fails
        ? Overflow.DATETIME.strict(coerced, type, kernels)
        : coerced.nullable(type, kernels);
  }

  private static long onDate(FlatVector[] arguments, int row) {
    return Dates.atTime(
        arguments[0].getLong(row), arguments.length > 1 ? arguments[1].getLong(row) / 1000 : 0);
  }
}
