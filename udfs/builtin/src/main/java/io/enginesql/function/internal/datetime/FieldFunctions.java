package io.enginesql.function.internal.datetime;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.ANY_TIMESTAMP;
import static io.enginesql.udf.spi.ArgumentType.DATE;
import static io.enginesql.udf.spi.ArgumentType.TIME;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import java.util.List;

/** The functions that take one field of a date, a time or an interval. */
public final class FieldFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        ofDate("year", "The year.", "2024", task -> Kernels.longToLong(Dates::year)),
        ofDate(
            "quarter",
            "The quarter, from 1 to 4.",
            "1",
            task -> Kernels.longToLong(Dates::quarter)),
        ofDate("month", "The month, from 1 to 12.", "2", task -> Kernels.longToLong(Dates::month)),
        ofDate(
            "weekofyear",
            "The ISO week, from 1 to 53.",
            "9",
            task -> Kernels.longToLong(Dates::weekOfYear)),
        ofDate(
            "dayofyear",
            "The day of the year, from 1.",
            "60",
            task -> Kernels.longToLong(Dates::dayOfYear)),
        function("day", "The day of the month, from 1.", "day(DATE '2024-02-29')", "29")
            .alias("dayofmonth")
            .takes(DATE)
            .returns(DataTypes.IntegerType, task -> Kernels.longToLong(Dates::dayOfMonth)),
        ofDate(
            "dayofweek",
            "The day of the week, from 1 for Sunday.",
            "5",
            task -> Kernels.longToLong(days -> Dates.weekday(days + 1) + 1)),
        ofDate(
            "weekday",
            "The day of the week, from 0 for Monday.",
            "3",
            task -> Kernels.longToLong(Dates::weekday)),
        ofTime("hour", "The hour, from 0 to 23.", "17", Dates.MICROS_PER_HOUR, 24),
        ofTime("minute", "The minute, from 0 to 59.", "45", Dates.MICROS_PER_MINUTE, 60),
        ofTime("second", "The whole seconds, from 0 to 59.", "8", Dates.MICROS_PER_SECOND, 60),
        function(
                "extract",
                "A named field of a date, a time or an interval.",
                "extract(DOY FROM DATE '2024-02-29')",
                "60")
            .alias("datepart")
            .takes(ANY, ANY)
            .shownAs("{name}({0} FROM {1})")
            .scalar(Extraction::resolve),
        function("date_part", "The same as extract.", "date_part('month', DATE '2024-02-29')", "2")
            .takes(ANY, ANY)
            .scalar(Extraction::resolve));
  }

  private static FunctionDeclaration ofDate(
      String name, String help, String result, Kernel.Factory kernels) {
    return function(name, help, name + "(DATE '2024-02-29')", result)
        .takes(DATE)
        .returns(DataTypes.IntegerType, kernels);
  }

  private static FunctionDeclaration ofTime(
      String name, String help, String result, long unit, int count) {
    return function(name, help, name + "(TIMESTAMP '2024-02-29 17:45:08.5')", result)
        .takes(ANY_TIMESTAMP.or(TIME))
        .scalar(call -> clockField(call, DataTypes.IntegerType, unit, count));
  }

  /** Counts units in the time of day, starting again at {@code count}. */
  static Expression clockField(CallSite call, DataType type, long unit, long count) {
    if (call.type(0).kind() == TypeKind.TIME) {
      return call.strict(type, task -> Kernels.longToLong(nanos -> nanos / 1000 / unit % count));
    }
    Zone zone = Zone.of(call.type(0), call.settings().zone());
    return call.strict(
        type, task -> Kernels.longToLong(time -> zone.timeOfDay(time) / unit % count));
  }
}
