package io.enginesql.function.internal.datetime;

import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.TimeType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.vector.ConstantVector;
import java.io.Serializable;
import java.util.List;

/** The time at which the query started. */
public final class ClockFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "current_timestamp",
                "When the query started.",
                "current_timestamp() > TIMESTAMP '2024-01-01'",
                "true")
            .alias("now")
            .with(Trait.SAME_IN_QUERY)
            .scalar(call -> clock(call, DataTypes.TimestampType, (zone, now) -> now)),
        function(
                "localtimestamp",
                "The local date and time at which the query started.",
                "localtimestamp() = CAST(now() AS TIMESTAMP_NTZ)",
                "true")
            .with(Trait.SAME_IN_QUERY)
            .scalar(call -> clock(call, DataTypes.TimestampNTZType, Zone::toLocal)),
        function(
                "current_date",
                "The date on which the query started.",
                "current_date() = CAST(now() AS DATE)",
                "true")
            .alias("curdate")
            .with(Trait.SAME_IN_QUERY)
            .shownAs("current_date()")
            .scalar(call -> clock(call, DataTypes.DateType, Zone::dayOf)),
        function(
                "current_time",
                "The time of day at which the query started, to so many digits.",
                "hour(current_time(0)) = hour(now())",
                "true")
            .alias("localtime")
            .with(Trait.SAME_IN_QUERY)
            .optional(INT, Literal.of(6))
            .shownAs("current_time({0})")
            .scalar(ClockFunctions::currentTime),
        function(
                "current_timezone",
                "The session's time zone.",
                "current_timezone() IS NULL",
                "false")
            .scalar(call -> Literal.of(call.settings().zone().getId())));
  }

  /** What a value is made of an instant. */
  private interface Reading extends Serializable {
    long read(Zone zone, long instant);
  }

  private static Expression clock(CallSite call, DataType type, Reading reading) {
    Zone zone = new Zone(call.settings().zone());
    return call.with()
        .neverNull(
            type,
            task ->
                (none, rows) ->
                    ConstantVector.of(type, reading.read(zone, task.queryStartMicros()), rows));
  }

  private static Expression currentTime(CallSite call) {
    if (!(call.constant(0) instanceof Long digits) || digits < 0 || digits > 9) {
      throw call.mismatch("VALUE_OUT_OF_RANGE", "the precision is from 0 to 9.");
    }
    int precision = digits.intValue();
    return clock(
        call,
        new TimeType(precision),
        (zone, now) -> Dates.truncateTime(zone.timeOfDay(now) * 1000, precision));
  }
}
