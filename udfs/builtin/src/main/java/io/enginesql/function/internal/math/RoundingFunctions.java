package io.enginesql.function.internal.math;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.DECIMAL;
import static io.enginesql.udf.spi.ArgumentType.DOUBLE;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.NUMERIC;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.cast.DecimalTypes;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.function.internal.number.Integers;
import io.enginesql.function.internal.number.Overflow;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Layout;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/** Rounding to whole numbers and to digits. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class RoundingFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "round",
                "Rounds to so many digits after the point, halves away from zero.",
                "round(2.345, 2)",
                "2.35")
            .takes(NUMERIC)
            .optional(INT, Literal.of(0))
            .scalar(call -> round(call, RoundingMode.HALF_UP)),
        function(
                "bround",
                "Rounds to so many digits after the point, halves to even.",
                "bround(2.345, 2)",
                "2.34")
            .takes(NUMERIC)
            .optional(INT, Literal.of(0))
            .scalar(call -> round(call, RoundingMode.HALF_EVEN)),
        function(
                "ceil",
                "Rounds up, to a whole number or to so many digits.",
                "ceil(2.341, 2)",
                "2.35")
            .alias("ceiling")
            .takes(ANY)
            .optional(ANY)
            .scalar(call -> directed(call, RoundingMode.CEILING)),
        function(
                "floor",
                "Rounds down, to a whole number or to so many digits.",
                "floor(-2.5)",
                "-3")
            .takes(ANY)
            .optional(ANY)
            .scalar(call -> directed(call, RoundingMode.FLOOR)),
        function("rint", "The nearest whole double, halves to even.", "rint(4.5)", "4.0")
            .takes(DOUBLE)
            .returns(DataTypes.DoubleType, task -> Kernels.doubleToDouble(Math::rint)));
  }

  private static Expression directed(CallSite call, RoundingMode mode) {
    if (call.count() == 2) {
      if (!call.isConstant(1)
          || call.type(1).kind() != TypeKind.INTEGER
          || call.constant(1) == null) {
        throw call.error(
            "NON_FOLDABLE_ARGUMENT",
            "the number of digits must be a constant INT that is not null.");
      }
      return round(call.coerced(DECIMAL), mode);
    }
    call.showAs(call.name().equals("ceiling") ? "{name}({0})" : "{NAME}({0})");
    if (call.type(0).kind().isIntegral()) {
      return Casts.explicit(call.argument(0), DataTypes.LongType, call.settings(), call.position());
    }
    if (call.type(0) instanceof DecimalType decimal) {
      return decimal.scale() == 0 ? call.argument(0) : roundDecimal(call, decimal, 0, mode);
    }
    boolean up = mode == RoundingMode.CEILING;
    boolean checked = call.ansi();
    return Overflow.NUMBER.strict(
        call.coerced(DOUBLE),
        DataTypes.LongType,
        task ->
            Kernels.doubleToLong(
                value -> toLong(up ? Math.ceil(value) : Math.floor(value), checked)));
  }

  private static long toLong(double whole, boolean checked) {
    if (checked && (whole < -0x1p63 || whole >= 0x1p63)) {
      throw new ArithmeticException();
    }
    return (long) whole;
  }

  private static Expression round(CallSite call, RoundingMode mode) {
    DataType type = call.type(0);
    Long given = (Long) call.constant(1);
    // No value has digits further out, and rounding there would only take long.
    int digits = given == null ? 0 : (int) Math.max(-400, Math.min(400, given));
    CallSite value = call.with(given == null ? Literal.nullOf(type) : call.argument(0));
    if (type instanceof DecimalType decimal) {
      return roundDecimal(value, decimal, digits, mode);
    }
    if (type.kind().isFloatingPoint()) {
      boolean single = type.kind() == TypeKind.FLOAT;
      return value.strict(
          type, task -> Kernels.doubleToDouble(number -> round(number, digits, mode, single)));
    }
    int bits = Integers.bits(type);
    boolean checked = call.ansi();
    return Overflow.NUMBER.strict(
        value,
        type,
        task ->
            Kernels.longToLong(
                number -> {
                  if (digits >= 0) {
                    return number;
                  }
                  BigInteger rounded =
                      BigDecimal.valueOf(number).setScale(digits, mode).toBigInteger();
                  if (checked && rounded.bitLength() >= bits) {
                    throw new ArithmeticException();
                  }
                  return Integers.wrap(rounded.longValue(), bits);
                }));
  }

  /** Rounds the shortest decimal that reads back as the double, so that 2.675 gives 2.68. */
  private static double round(double value, int digits, RoundingMode mode, boolean single) {
    if (!Double.isFinite(value)) {
      return value;
    }
    if (!single && digits >= 0 && digits <= Layout.LONG_DIGITS) {
      double power = (double) Decimals.powerOfTen(digits);
      double scaled = value * power;
      double nearest = Math.rint(scaled);
      // Far from a half, neither the product's error nor the mode can change the result.
      if (Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499) {
        return nearest / power + 0.0;
      }
    }
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(digits, mode);
    return single ? rounded.floatValue() : rounded.doubleValue();
  }

  private static Expression roundDecimal(
      CallSite call, DecimalType source, int digits, RoundingMode mode) {
    int integerDigits = DecimalTypes.integerDigits(source) + 1;
    int scale = Math.max(0, Math.min(source.scale(), digits));
    DecimalType type = DecimalTypes.bounded(Math.max(integerDigits, 1 - digits) + scale, scale);
    int dropped = source.scale() - scale;
    boolean common = digits >= 0 && mode == RoundingMode.HALF_UP;
    return call.strict(
        type,
        task ->
            Kernels.rows(
                type,
                (values, row, out) -> {
                  if (!common
                      || !Decimals.append(
                          Decimals.rescale(Decimals.unscaled(values[0], row), -dropped),
                          type,
                          out)) {
                    BigDecimal value = values[0].getDecimal(row, source.scale());
                    if (!Decimals.append(
                        value.setScale(Math.min(digits, scale), mode), type, out)) {
                      throw new SqlException(
                          "NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION",
                          "Rounded, " + value + " does not fit " + type.sql() + ".");
                    }
                  }
                }));
  }
}
