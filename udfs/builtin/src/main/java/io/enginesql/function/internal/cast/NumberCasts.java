package io.enginesql.function.internal.cast;

import io.enginesql.function.internal.calendar.Dates;
import io.enginesql.function.internal.calendar.IntervalField;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.function.internal.number.Integers;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.Vector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/** The casts to numbers, booleans and binary from anything but strings. They throw on overflow. */
record NumberCasts(Cast cast) {
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  Kernel kernel() {
    return switch (cast.target().kind()) {
      case BOOLEAN -> toBoolean();
      case BINARY -> toBinary();
      case FLOAT, DOUBLE -> toFloating(cast.target().kind() == TypeKind.FLOAT);
      case DECIMAL -> toDecimal((DecimalType) cast.target());
      default -> toInteger(Integers.bits(cast.target()));
    };
  }

  private Kernel toBoolean() {
    if (cast.source().kind().isFloatingPoint()) {
      return Kernels.doubleToLong(value -> value != 0 ? 1 : 0);
    }
    return Kernels.rows(
        cast.target(),
        (arguments, row, result) ->
            result.appendBoolean(Decimals.unscaled(arguments[0], row) != 0));
  }

  private Kernel toBinary() {
    int length = Integers.bits(cast.source()) / Byte.SIZE;
    return Kernels.rows(
        cast.target(),
        (arguments, row, result) -> {
          byte[] bytes = ByteBuffer.allocate(Long.BYTES).putLong(arguments[0].getLong(row)).array();
          result.appendBytes(new Bytes(bytes, Long.BYTES - length, length));
        });
  }

  private Kernel toFloating(boolean single) {
    return switch (cast.source().kind()) {
      case FLOAT -> Cast.UNCHANGED;
      case DOUBLE -> Kernels.doubleToDouble(value -> (float) value);
      case DECIMAL -> decimalToFloating(Decimals.scale(cast.source()), single);
      case TIMESTAMP ->
          Kernels.longToDouble(micros -> single ? (float) (micros / 1e6) : micros / 1e6);
      default ->
          single
              ? Kernels.longToDouble(value -> (float) value)
              : Kernels.longToDouble(value -> (double) value);
    };
  }

  private Kernel decimalToFloating(int scale, boolean single) {
    boolean exactPower = !single && scale <= Layout.LONG_DIGITS;
    double power = exactPower ? (double) Decimals.powerOfTen(scale) : 0;
    return Kernels.rows(
        cast.target(),
        (arguments, row, result) -> {
          long unscaled = Decimals.unscaled(arguments[0], row);
          if (exactPower && unscaled > -EXACT_IN_DOUBLE && unscaled < EXACT_IN_DOUBLE) {
            result.appendDouble((double) unscaled / power);
          } else {
            BigDecimal value = arguments[0].getDecimal(row, scale);
            result.appendDouble(single ? value.floatValue() : value.doubleValue());
          }
        });
  }

  private Kernel toInteger(int bits) {
    DataType source = cast.source();
    boolean wraps = cast.mode() == CastMode.LEGACY;
    return switch (source.kind()) {
      case FLOAT, DOUBLE ->
          wraps
              ? Kernels.doubleToLong(
                  value -> bits == Long.SIZE ? (long) value : Integers.wrap((int) value, bits))
              : Kernels.doubleToLong(value -> truncate(value, bits));
      case DECIMAL -> decimalToInteger(Decimals.scale(source), bits, wraps);
      case TIMESTAMP ->
          Kernels.longToLong(
              micros -> narrow(Math.floorDiv(micros, Dates.MICROS_PER_SECOND), bits));
      case TIME -> countOf(Dates.NANOS_PER_SECOND, bits);
      case YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL ->
          countOf(IntervalField.last(source).size(), bits);
      default -> {
        if (Integers.bits(source) <= bits) {
          yield Cast.UNCHANGED;
        }
        yield Kernels.longToLong(value -> wraps ? Integers.wrap(value, bits) : narrow(value, bits));
      }
    };
  }

  private Kernel countOf(long unit, int bits) {
    return Kernels.longToLong(value -> narrow(value / unit, bits));
  }

  private long truncate(double value, int bits) {
    if (!(value >= -0x1p63 && value <= 0x1p63) || !Integers.fits((long) value, bits)) {
      throw cast.overflow(value);
    }
    return (long) value;
  }

  private long narrow(long value, int bits) {
    if (!Integers.fits(value, bits)) {
      throw cast.overflow(value);
    }
    return value;
  }

  private Kernel decimalToInteger(int scale, int bits, boolean wraps) {
    return Kernels.rows(
        cast.target(),
        (arguments, row, result) -> {
          long unscaled = Decimals.unscaled(arguments[0], row);
          long whole;
          if (unscaled != Decimals.TOO_LARGE && scale <= Layout.LONG_DIGITS) {
            whole = unscaled / Decimals.powerOfTen(scale);
          } else {
            BigInteger large = arguments[0].getDecimal(row, scale).toBigInteger();
            if (!wraps && large.bitLength() >= Long.SIZE) {
              throw cast.overflow(large);
            }
            whole = large.longValue();
          }
          result.appendLong(wraps ? Integers.wrap(whole, bits) : narrow(whole, bits));
        });
  }

  private Kernel toDecimal(DecimalType type) {
    DataType source = cast.source();
    return switch (source.kind()) {
      case FLOAT, DOUBLE -> floatingToDecimal(type);
      case TIMESTAMP -> rescale(6, type);
      case TIME -> rescale(9, type);
      case YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL -> {
        IntervalField unit = IntervalField.last(source);
        if (unit == IntervalField.SECOND) {
          yield rescale(6, type);
        }
        Kernel count = countOf(unit.size(), Long.SIZE);
        Kernel rescale = rescale(0, type);
        yield (arguments, rows) -> rescale.apply(new Vector[] {count.apply(arguments, rows)}, rows);
      }
      default ->
          CastRules.isLossless(source, type)
              ? widen(Decimals.scale(source), type)
              : rescale(Decimals.scale(source), type);
    };
  }

  private Kernel floatingToDecimal(DecimalType type) {
    return Kernels.rows(
        type,
        (arguments, row, result) -> {
          double value = arguments[0].getDouble(row);
          if (Double.isFinite(value)) {
            Decimals.append(BigDecimal.valueOf(value), type, cast.fails(), result);
          } else {
            result.appendNull();
          }
        });
  }

  /** Shares the values where the scale stays, and checks none of them. */
  private Kernel widen(int scale, DecimalType type) {
    if (scale == type.scale() && Layout.of(cast.source()) == Layout.of(type)) {
      return Cast.UNCHANGED;
    }
    Kernel general = rescale(scale, type);
    return (arguments, rows) -> {
      FlatVector values = arguments[0].flatten();
      long[] scaled = Decimals.scaleUp(Decimals.longs(values), type.scale() - scale, rows);
      return scaled == null
          ? general.apply(arguments, rows)
          : Decimals.vector(type, scaled, values.nulls(), rows);
    };
  }

  private Kernel rescale(int scale, DecimalType type) {
    int digits = type.scale() - scale;
    return Kernels.rows(
        type,
        (arguments, row, result) -> {
          long rescaled = Decimals.rescale(Decimals.unscaled(arguments[0], row), digits);
          if (!Decimals.append(rescaled, type, result)) {
            Decimals.append(arguments[0].getDecimal(row, scale), type, cast.fails(), result);
          }
        });
  }
}
