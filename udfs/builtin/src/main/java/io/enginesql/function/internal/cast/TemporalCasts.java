package io.enginesql.function.internal.cast;

import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.IntervalField;
import io.enginesql.function.internal.calendar.Zone;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.function.internal.number.Integers;
import io.enginesql.types.DataType;
import io.enginesql.types.TimeType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.udf.spi.Kernels;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.concurrent.TimeUnit;
import java.util.function.LongUnaryOperator;

/** The casts to dates, times and intervals from anything but strings. They throw on overflow. */
record TemporalCasts(Cast cast) {

  Kernel kernel(KernelContext context) {
    DataType source = cast.source();
    DataType target = cast.target();
    if (target.kind().isAnsiInterval()) {
      return toInterval(IntervalField.last(target).size(), Integers.bits(target));
    }
    Zone sourceZone = Zone.of(source, cast.zone());
    Zone targetZone = Zone.of(target, cast.zone());
    if (target instanceof TimeType time) {
      boolean fromTime = source.kind() == TypeKind.TIME;
      return checked(
          value ->
              Dates.truncateTime(
                  fromTime ? value : sourceZone.timeOfDay(value) * 1000, time.precision()));
    }
    if (target.kind() == TypeKind.DATE) {
      return Kernels.longToLong(sourceZone::dayOf);
    }
    return switch (source.kind()) {
      case DATE -> checked(targetZone::startOfDay);
      case TIME -> {
        long today = new Zone(cast.zone()).dayOf(context.queryStartMicros());
        yield checked(nanos -> targetZone.toInstant(Dates.atTime(today, nanos / 1000)));
      }
      case TIMESTAMP -> checked(sourceZone::toLocal);
      case TIMESTAMP_NTZ -> checked(targetZone::toInstant);
      case BOOLEAN -> Cast.UNCHANGED;
      case FLOAT, DOUBLE -> Kernels.doubleToLong(this::secondsToMicros);
      case DECIMAL -> scaled(Dates.MICROS_PER_SECOND, RoundingMode.DOWN, Long.SIZE);
      default -> Kernels.longToLong(TimeUnit.SECONDS::toMicros);
    };
  }

  private long secondsToMicros(double seconds) {
    if (!Double.isFinite(seconds)) {
      throw cast.invalid(seconds);
    }
    double micros = seconds * 1e6;
    if (cast.mode() != CastMode.LEGACY && Math.abs(micros) > 0x1p63) {
      throw cast.overflow(seconds);
    }
    return (long) micros;
  }

  private Kernel toInterval(long unit, int bits) {
    if (!cast.source().kind().isAnsiInterval()) {
      return scaled(unit, RoundingMode.HALF_UP, bits);
    }
    // The seconds keep their fraction.
    return unit == Dates.MICROS_PER_SECOND
        ? Cast.UNCHANGED
        : Kernels.longToLong(value -> value - value % unit);
  }

  /** Multiplies an integer or a decimal by a unit. */
  private Kernel scaled(long unit, RoundingMode rounding, int bits) {
    int scale = Decimals.scale(cast.source());
    BigDecimal factor = BigDecimal.valueOf(unit);
    return Kernels.rows(
        cast.target(),
        (arguments, row, result) -> {
          BigDecimal value = arguments[0].getDecimal(row, scale);
          BigInteger product = value.multiply(factor).setScale(0, rounding).toBigInteger();
          if (product.bitLength() >= bits) {
            throw cast.overflow(value);
          }
          result.appendLong(product.longValue());
        });
  }

  private Kernel checked(LongUnaryOperator conversion) {
    return Kernels.longToLong(
        value -> {
          try {
            return conversion.applyAsLong(value);
          } catch (ArithmeticException e) {
            Expression.Literal literal = new Expression.Literal(value, cast.source());
            throw cast.overflow(Literals.castToString(literal, cast.zone()));
          }
        });
  }
}
