package io.enginesql.function.internal.datetime;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.DATE;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.number.Overflow;
import io.enginesql.types.DataTypes;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Bytes;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongToIntFunction;

/** Calendar arithmetic on dates. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class DateFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "date_add",
                "The date some days later.",
                "date_add(DATE '2024-02-28', 2)",
                "2024-03-01")
            .alias("dateadd")
            .takes(DATE, ANY)
            .shownAs("date_add({*})")
            .scalar(call -> addDays(call, 1)),
        function(
                "date_sub",
                "The date some days earlier.",
                "date_sub(DATE '2024-03-01', 2)",
                "2024-02-28")
            .takes(DATE, ANY)
            .scalar(call -> addDays(call, -1)),
        function(
                "datediff",
                "The days from the second date to the first.",
                "datediff(DATE '2024-03-01', DATE '2024-02-01')",
                "29")
            .alias("date_diff")
            .takes(DATE, DATE)
            .scalar(
                call ->
                    Overflow.NUMBER.strict(
                        call,
                        DataTypes.IntegerType,
                        task -> Kernels.longsToLong((end, start) -> Math.toIntExact(end - start)))),
        function(
                "add_months",
                "The date some months later, or that month's last.",
                "add_months(DATE '2024-01-31', 1)",
                "2024-02-29")
            .takes(DATE, INT)
            .scalar(
                call ->
                    Overflow.NUMBER.strict(
                        call, DataTypes.DateType, task -> Kernels.longsToLong(Dates::addMonths))),
        function(
                "last_day",
                "The last day of the date's month.",
                "last_day(DATE '2024-02-10')",
                "2024-02-29")
            .takes(DATE)
            .scalar(
                call ->
                    Overflow.NUMBER.strict(
                        call,
                        DataTypes.DateType,
                        task ->
                            Kernels.longToLong(
                                days -> Math.toIntExact(Dates.lastDayOfMonth(days))))),
        function(
                "next_day",
                "The first later date that is a named day of the week.",
                "next_day(DATE '2024-02-29', 'Mon')",
                "2024-03-04")
            .takes(DATE, STRING)
            .scalar(call -> call.failsOrNull(call.ansi(), DataTypes.DateType, task -> nextDay())),
        function(
                "trunc",
                "The first day of the date's year, quarter, month or week.",
                "trunc(DATE '2024-05-17', 'quarter')",
                "2024-04-01")
            .takes(DATE, STRING)
            .returnsNullable(DataTypes.DateType, task -> truncate()),
        function(
                "make_date",
                "The date of a year, month and day.",
                "make_date(2024, 2, 29)",
                "2024-02-29")
            .takes(INT, INT, INT)
            .scalar(
                call ->
                    call.failsOrNull(
                        call.ansi(),
                        DataTypes.DateType,
                        task ->
                            Kernels.rows(
                                DataTypes.DateType,
                                (fields, row, out) ->
                                    out.appendLong(DatetimeFields.date(fields, row))))),
        function("unix_date", "The days since 1970-01-01.", "unix_date(DATE '1970-02-01')", "31")
            .takes(DATE.exactly())
            .returns(DataTypes.IntegerType, task -> (arguments, rows) -> arguments[0]),
        function(
                "date_from_unix_date",
                "The date so many days after 1970-01-01.",
                "date_from_unix_date(31)",
                "1970-02-01")
            .takes(INT)
            .returns(DataTypes.DateType, task -> (arguments, rows) -> arguments[0]),
        function(
                "dayname",
                "The day of the week, in three letters.",
                "dayname(DATE '2024-02-29')",
                "Thu")
            .takes(DATE)
            .returns(DataTypes.StringType, task -> names(DayOfWeek.values(), Dates::weekday)),
        function("monthname", "The month, in three letters.", "monthname(DATE '2024-02-29')", "Feb")
            .takes(DATE)
            .returns(
                DataTypes.StringType,
                task -> names(Month.values(), days -> Dates.month(days) - 1)));
  }

  private static Expression addDays(CallSite call, long sign) {
    return Overflow.NUMBER.strict(
        call.with(call.argument(0), dayCount(call)),
        DataTypes.DateType,
        task -> Kernels.longsToLong((days, more) -> Math.toIntExact(days + sign * more)));
  }

  private static Expression dayCount(CallSite call) {
    TypeKind kind = call.type(1).kind();
    if (kind == TypeKind.STRING && !call.ansi() && call.isConstant(1)) {
      CallSite number =
          call.with(
              Casts.tryCast(
                  call.argument(1), DataTypes.IntegerType, call.settings(), call.position()));
      if (number.constant(0) == null && call.constant(1) != null) {
        throw call.error(
            "SECOND_FUNCTION_ARGUMENT_NOT_INTEGER", "the number of days must be an integer.");
      }
      return number.argument(0);
    }
    boolean small = kind.isIntegral() && kind != TypeKind.LONG;
    return call.coerce(1, small || (kind == TypeKind.STRING && call.ansi()) ? INT : INT.exactly());
  }

  private static Kernel nextDay() {
    Compiled<Integer> weekdays = new Compiled<>(DateFunctions::weekday);
    return Kernels.rows(
        DataTypes.DateType,
        (arguments, row, out) -> {
          long next = arguments[0].getLong(row) + 1;
          out.appendLong(
              next + Math.floorMod(weekdays.get(arguments[1], row) - Dates.weekday(next), 7));
        });
  }

  private static int weekday(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    for (DayOfWeek day : DayOfWeek.values()) {
      boolean abbreviated = upper.length() == 2 || upper.length() == 3;
      if (abbreviated ? day.name().startsWith(upper) : day.name().equals(upper)) {
        return day.getValue() - 1;
      }
    }
    throw new SqlException("ILLEGAL_DAY_OF_WEEK", "'" + name + "' is not a day of the week.");
  }

  private static Kernel truncate() {
    Compiled<Optional<DatetimeUnit>> units =
        new Compiled<>(
            name ->
                DatetimeUnit.forTruncation(name)
                    .filter(unit -> unit.compareTo(DatetimeUnit.DAY) > 0));
    return Kernels.rows(
        DataTypes.DateType,
        (arguments, row, out) -> {
          Optional<DatetimeUnit> unit = units.get(arguments[1], row);
          if (unit.isPresent()) {
            out.appendLong(unit.get().firstDay(arguments[0].getLong(row)));
          } else {
            out.appendNull();
          }
        });
  }

  private static Kernel names(Enum<?>[] constants, LongToIntFunction index) {
    List<Bytes> names =
        Arrays.stream(constants)
            .map(Enum::name)
            .map(name -> Bytes.of(name.charAt(0) + name.substring(1, 3).toLowerCase(Locale.ROOT)))
            .toList();
    return Kernels.rows(
        DataTypes.StringType,
        (dates, row, out) -> out.appendBytes(names.get(index.applyAsInt(dates[0].getLong(row)))));
  }
}
