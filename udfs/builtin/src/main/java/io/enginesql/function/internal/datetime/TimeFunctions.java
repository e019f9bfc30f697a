package io.enginesql.function.internal.datetime;

import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.INTEGRAL;
import static io.enginesql.udf.spi.ArgumentType.NUMERIC;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.ArgumentType.TIME;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.TimeType;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import java.math.BigDecimal;
import java.util.List;

/** The functions of times of day. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class TimeFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "make_time",
                "The time of an hour, a minute and seconds.",
                "make_time(17, 45, 8.5)",
                "17:45:08.5")
            .takes(INT, INT, DatetimeFields.SECONDS)
            .returns(
                new TimeType(),
                task ->
                    Kernels.rows(
                        new TimeType(),
                        (fields, row, out) ->
                            out.appendLong(
                                1000
                                    * DatetimeFields.time(
                                        fields[0].getLong(row),
                                        fields[1].getLong(row),
                                        fields[2].getLong(row))))),
        function(
                "time_trunc",
                "The start of the unit that a time is in.",
                "time_trunc('minute', TIME '17:45:08')",
                "17:45:00")
            .takes(STRING, TIME)
            .scalar(call -> call.strict(call.type(1), task -> truncate())),
        function(
                "time_diff",
                "The whole units from one time to another.",
                "time_diff('hour', TIME '08:30:00', TIME '17:00:00')",
                "8")
            .takes(STRING, TIME, TIME)
            .returns(DataTypes.LongType, task -> difference()),
        fromCount("seconds", NUMERIC, 6, "61.5"),
        fromCount("millis", INTEGRAL, 3, "61500"),
        fromCount("micros", INTEGRAL, 0, "61500000"),
        toCount("seconds", new DecimalType(14, 6), 1000, "61.500000"),
        toCount("millis", DataTypes.LongType, 1_000_000, "61500"),
        toCount("micros", DataTypes.LongType, 1000, "61500000"));
  }

  private static long nanosOf(String unit) {
    return DatetimeUnit.named(unit)
        .filter(named -> named.compareTo(DatetimeUnit.DAY) < 0)
        .map(named -> named.micros() * 1000)
        .orElseThrow(
            () ->
                new SqlException(
                    "INVALID_PARAMETER_VALUE.TIME_UNIT",
                    "'" + unit + "' is not a unit from HOUR to MICROSECOND."));
  }

  private static Kernel truncate() {
    Compiled<Long> units = new Compiled<>(TimeFunctions::nanosOf);
    return Kernels.rows(
        DataTypes.LongType,
        (arguments, row, out) -> {
          long nanos = arguments[1].getLong(row);
          out.appendLong(nanos - nanos % units.get(arguments[0], row));
        });
  }

  private static Kernel difference() {
    Compiled<Long> units = new Compiled<>(TimeFunctions::nanosOf);
    return Kernels.rows(
        DataTypes.LongType,
        (arguments, row, out) ->
            out.appendLong(
                (arguments[2].getLong(row) - arguments[1].getLong(row))
                    / units.get(arguments[0], row)));
  }

  private static FunctionDeclaration toCount(
      String unit, DataType type, long nanosEach, String result) {
    String name = "time_to_" + unit;
    return function(name, "The " + unit + " since midnight.", name + "(TIME '00:01:01.5')", result)
        .takes(TIME.exactly())
        .returns(type, task -> Kernels.longToLong(nanos -> nanos / nanosEach));
  }

  /** A unit is ten to the power of {@code digits} microseconds. */
  private static FunctionDeclaration fromCount(
      String unit, ArgumentType count, int digits, String argument) {
    String name = "time_from_" + unit;
    return function(
            name,
            "The time so many " + unit + " after midnight.",
            name + "(" + argument + ")",
            "00:01:01.5")
        .takes(count.exactly())
        .scalar(
            call ->
                call.with(call.cast(call.argument(0), new DecimalType(38, 9)))
                    .strict(
                        new TimeType(),
                        task ->
                            Kernels.rows(
                                DataTypes.LongType,
                                (counts, row, out) ->
                                    out.appendLong(toTime(counts[0].getDecimal(row, 9), digits)))));
  }

  private static long toTime(BigDecimal count, int digits) {
    BigDecimal micros = count.movePointRight(digits);
    if (micros.signum() < 0 || micros.compareTo(BigDecimal.valueOf(Dates.MICROS_PER_DAY)) >= 0) {
      throw new SqlException(
          "DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION",
          count.stripTrailingZeros().toPlainString() + " is not within one day.");
    }
    return micros.longValue() * 1000;
  }
}
