package io.enginesql.function.internal.datetime;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.ANY_TIMESTAMP;
import static io.enginesql.udf.spi.ArgumentType.BIGINT;
import static io.enginesql.udf.spi.ArgumentType.DATE;
import static io.enginesql.udf.spi.ArgumentType.NUMERIC;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.ArgumentType.TIME;
import static io.enginesql.udf.spi.ArgumentType.TIMESTAMP;
import static io.enginesql.udf.spi.ArgumentType.TIMESTAMP_NTZ;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.DatetimePattern;
import io.enginesql.function.internal.calendar.DatetimeText;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.TimeType;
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
import io.enginesql.vector.Bytes;
import java.util.List;
import java.util.function.Function;

/** Dates and times to and from text, by pattern. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class FormatFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    Literal standard = Literal.of("yyyy-MM-dd HH:mm:ss");
    return List.of(
        function(
                "date_format",
                "A timestamp or a time, written by a pattern.",
                "date_format(DATE '2024-02-29', 'd MMM yyyy')",
                "29 Feb 2024")
            .takes(TIMESTAMP.or(TIMESTAMP_NTZ).or(TIME), STRING)
            .scalar(FormatFunctions::format),
        function(
                "from_unixtime",
                "The time so many seconds after 1970 began, written by a pattern.",
                "from_unixtime(1709208000, 'yyyy-MM')",
                "2024-02")
            .takes(BIGINT)
            .optional(STRING, standard)
            .scalar(
                call ->
                    format(
                        call.with(
                            call.call("timestamp_seconds", call.argument(0)), call.argument(1)))),
        parser(
            "to_date", "'29/02/2024', 'dd/MM/yyyy'", "2024-02-29", settings -> DataTypes.DateType),
        parser("try_to_date", "'30/02/2024', 'dd/MM/yyyy'", "NULL", settings -> DataTypes.DateType),
        parser(
            "to_timestamp",
            "'29.02.24 5pm', 'dd.MM.yy ha'",
            "2024-02-29 17:00:00",
            SqlSettings::timestampType),
        parser("try_to_timestamp", "'soon'", "NULL", SqlSettings::timestampType),
        parser(
            "to_timestamp_ltz",
            "'2024-060', 'yyyy-DDD'",
            "2024-02-29 00:00:00",
            settings -> DataTypes.TimestampType),
        parser(
            "to_timestamp_ntz",
            "'2024-02-29T17:45'",
            "2024-02-29 17:45:00",
            settings -> DataTypes.TimestampNTZType),
        parser("to_time", "'17.45', 'HH.mm'", "17:45:00", settings -> new TimeType()),
        parser("try_to_time", "'25:00:00'", "NULL", settings -> new TimeType()),
        function(
                "unix_timestamp",
                "The seconds since 1970 began, of now or of a time read by a pattern.",
                "unix_timestamp('1970-01-02 Z', 'yyyy-MM-dd X')",
                "86400")
            .optional(ANY)
            .optional(STRING, standard)
            .scalar(call -> call.count() > 0 ? toSeconds(call) : secondsNow(call)),
        function(
                "to_unix_timestamp",
                "The seconds since 1970 began, of a time read by a pattern.",
                "to_unix_timestamp('1970-01-02 Z', 'yyyy-MM-dd X')",
                "86400")
            .takes(ANY)
            .optional(STRING, standard)
            .scalar(FormatFunctions::toSeconds));
  }

  private static FunctionDeclaration parser(
      String name, String arguments, String result, Function<SqlSettings, DataType> type) {
    boolean tolerant = name.startsWith("try_");
    String help =
        "Reads a "
            + type.apply(SqlSettings.DEFAULTS).sql()
            + " by a pattern, or as CAST does"
            + (tolerant ? ", or gives null." : ".");
    return function(name, help, name + "(" + arguments + ")", result)
        .takes(ANY)
        .optional(STRING)
        .scalar(call -> read(call, type.apply(call.settings()), tolerant));
  }

  private static Expression format(CallSite call) {
    boolean isTime = call.type(0).kind() == TypeKind.TIME;
    Zone zone = new Zone(call.settings().zone());
    return call.with(
            isTime ? call.argument(0) : call.cast(call.argument(0), DataTypes.TimestampType),
            call.argument(1))
        .strict(
            DataTypes.StringType,
            task -> {
              Compiled<DatetimePattern> patterns = new Compiled<>(DatetimePattern::forFormatting);
              return Kernels.rows(
                  DataTypes.StringType,
                  (arguments, row, out) -> {
                    DatetimePattern pattern = patterns.get(arguments[1], row);
                    long value = arguments[0].getLong(row);
                    out.appendString(
                        isTime ? pattern.formatTime(value) : pattern.formatTimestamp(value, zone));
                  });
            });
  }

  private static Expression read(CallSite call, DataType type, boolean tolerant) {
    ArgumentType accepted =
        type instanceof TimeType ? STRING.exactly() : STRING.or(DATE).or(ANY_TIMESTAMP);
    boolean takesSeconds = type.kind() == TypeKind.TIMESTAMP && call.count() == 1;
    CallSite coerced = call.coerced(takesSeconds ? accepted.or(NUMERIC) : accepted);
    boolean fails = !tolerant && (call.ansi() || type instanceof TimeType);
    if (type instanceof TimeType && tolerant) {
      call.showAs("{name}(to_time({*}))");
    } else if (type instanceof TimeType && call.count() == 1) {
      return coerced.strict(type, task -> parseTime());
    }
    if (call.count() == 2 && coerced.type(0).kind().isTimestamp()) {
      // With a pattern, Spark takes the microseconds as they are, whichever timestamp type they
      // have.
      DataType kept = type.kind().isTimestamp() ? type : DataTypes.TimestampType;
      return call.cast(
          call.with(coerced.argument(0)).strict(kept, task -> (values, rows) -> values[0]), type);
    }
    if (call.count() == 1 || coerced.type(0).kind() != TypeKind.STRING) {
      CastMode mode = fails ? CastMode.ANSI : CastMode.LEGACY;
      return Casts.convert(
          coerced.argument(0), type, mode, call.settings().zone(), call.position());
    }
    Zone zone = new Zone(call.settings().zone());
    Kernel.Factory kernels = task -> parse(type, zone, fails);
    return fails ? coerced.strict(type, kernels) : coerced.nullable(type, kernels);
  }

  private static Kernel parse(DataType type, Zone zone, boolean fails) {
    Compiled<DatetimePattern> patterns = new Compiled<>(DatetimePattern::forParsing);
    return Kernels.rows(
        type,
        (arguments, row, out) -> {
          // A bad pattern is an error even where bad text is not.
          DatetimePattern pattern = patterns.get(arguments[1], row);
          String text = arguments[0].getString(row);
          try {
            out.appendLong(
                switch (type.kind()) {
                  case DATE -> zone.dayOf(pattern.parseTimestamp(text, zone));
                  case TIME -> Dates.truncateTime(pattern.parseTime(text), 6);
                  case TIMESTAMP -> pattern.parseTimestamp(text, zone);
                  default -> pattern.parseIgnoringZone(text);
                });
          } catch (SqlException e) {
            if (fails) {
              throw e;
            }
            out.appendNull();
          }
        });
  }

  private static Kernel parseTime() {
    return Kernels.bytesToLong(
        (data, start, length) -> {
          long nanos = DatetimeText.parseTime(data, start, start + length);
          if (nanos == DatetimeText.INVALID) {
            throw new SqlException(
                "CANNOT_PARSE_TIME",
                "'" + new Bytes(data, start, length) + "' is not a time of day.");
          }
          return Dates.truncateTime(nanos, 6);
        });
  }

  private static Expression toSeconds(CallSite call) {
    DataType type =
        call.type(0).kind() == TypeKind.TIMESTAMP_NTZ ? call.type(0) : DataTypes.TimestampType;
    CallSite checked = call.coerced(STRING.or(DATE).or(ANY_TIMESTAMP).exactly());
    return call.with(read(checked, type, false))
        .strict(
            DataTypes.LongType,
            task -> Kernels.longToLong(micros -> micros / Dates.MICROS_PER_SECOND));
  }

  private static Expression secondsNow(CallSite call) {
    call.showAs("{name}(current_timestamp(), yyyy-MM-dd HH:mm:ss)");
    return call.call("unix_seconds", call.call("now"));
  }
}
