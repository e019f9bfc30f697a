package io.enginesql.function.internal.datetime;

import static io.enginesql.udf.spi.ArgumentType.ANY_TIMESTAMP;
import static io.enginesql.udf.spi.ArgumentType.INTEGRAL;
import static io.enginesql.udf.spi.ArgumentType.NUMERIC;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.function.internal.number.Overflow;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import java.time.ZoneOffset;
import java.util.List;

/** Timestamps as counts of units since 1970. */
public final class EpochFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        toCount("seconds", Dates.MICROS_PER_SECOND, "61"),
        toCount("millis", 1000, "61500"),
        toCount("micros", 1, "61500000"),
        function(
                "timestamp_seconds",
                "The timestamp so many seconds after 1970 began.",
                "unix_millis(timestamp_seconds(61.5))",
                "61500")
            .takes(NUMERIC.exactly())
            .scalar(EpochFunctions::fromSeconds),
        fromCount("millis", 1000, "61500"),
        fromCount("micros", 1, "61500000"));
  }

  private static FunctionDeclaration toCount(String unit, long size, String result) {
    String name = "unix_" + unit;
    return function(
            name,
            "The whole " + unit + " since 1970 began.",
            name + "(TIMESTAMP '1970-01-01 00:01:01.5Z')",
            result)
        .takes(ANY_TIMESTAMP.exactly())
        .returns(
            DataTypes.LongType, task -> Kernels.longToLong(micros -> Math.floorDiv(micros, size)));
  }

  private static FunctionDeclaration fromCount(String unit, long size, String argument) {
    String name = "timestamp_" + unit;
    return function(
            name,
            "The timestamp so many " + unit + " after 1970 began.",
            "unix_seconds(" + name + "(" + argument + "))",
            "61")
        .takes(INTEGRAL)
        .scalar(call -> fromCount(call, size));
  }

  private static Expression fromCount(CallSite call, long size) {
    return Overflow.DATETIME.strict(
        call,
        DataTypes.TimestampType,
        task -> Kernels.longToLong(count -> Math.multiplyExact(count, size)));
  }

  private static Expression fromSeconds(CallSite call) {
    if (call.type(0).kind().isIntegral()) {
      return fromCount(call, Dates.MICROS_PER_SECOND);
    }
    if (call.type(0).kind().isFloatingPoint()) {
      return Casts.convert(
          call.argument(0),
          DataTypes.TimestampType,
          CastMode.LEGACY,
          ZoneOffset.UTC,
          call.position());
    }
    int scale = Decimals.scale(call.type(0));
    return Overflow.DATETIME.strict(
        call,
        DataTypes.TimestampType,
        task ->
            Kernels.rows(
                DataTypes.TimestampType,
                (seconds, row, out) ->
                    out.appendLong(
                        seconds[0].getDecimal(row, scale).movePointRight(6).longValueExact())));
  }
}
