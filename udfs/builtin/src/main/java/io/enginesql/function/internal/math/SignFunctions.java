package io.enginesql.function.internal.math;

import static io.enginesql.udf.spi.ArgumentType.DAY_TIME_INTERVAL;
import static io.enginesql.udf.spi.ArgumentType.DECIMAL;
import static io.enginesql.udf.spi.ArgumentType.DOUBLE;
import static io.enginesql.udf.spi.ArgumentType.FLOAT;
import static io.enginesql.udf.spi.ArgumentType.NUMERIC;
import static io.enginesql.udf.spi.ArgumentType.YEAR_MONTH_INTERVAL;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.calendar.CalendarSpan;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.function.internal.number.Integers;
import io.enginesql.function.internal.number.Overflow;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import java.math.BigDecimal;
import java.util.List;

/** The functions that read or change the sign of a number or an interval. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class SignFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    ArgumentType signed = NUMERIC.or(YEAR_MONTH_INTERVAL).or(DAY_TIME_INTERVAL);
    ArgumentType negatable = signed.or(ArgumentType.of(DataTypes.CalendarIntervalType));
    return List.of(
        function("negative", "The value with the other sign.", "negative(5)", "-5")
            .takes(negatable)
            .scalar(call -> negate(call, false)),
        function("positive", "The value itself.", "positive(-5)", "-5")
            .takes(negatable)
            .shownAs("(+ {0})")
            .scalar(
                call ->
                    Casts.explicit(
                        call.argument(0), call.type(0), call.settings(), call.position())),
        function("abs", "The value without its sign.", "abs(-2.5)", "2.5")
            .takes(signed)
            .scalar(call -> negate(call, true)),
        function("signum", "-1, 0 or 1, by the value's sign.", "signum(-8)", "-1.0")
            .alias("sign")
            .takes(DOUBLE.or(YEAR_MONTH_INTERVAL).or(DAY_TIME_INTERVAL))
            .scalar(SignFunctions::signum));
  }

  private static Expression signum(CallSite call) {
    call.showAs(call.name().equals("sign") ? "sign({0})" : "SIGNUM({0})");
    return call.type(0).kind() == TypeKind.DOUBLE
        ? call.strict(DataTypes.DoubleType, task -> Kernels.doubleToDouble(Math::signum))
        : call.strict(DataTypes.DoubleType, task -> Kernels.longToDouble(Long::signum));
  }

  /** Negates all values, or only those below zero. */
  private static Expression negate(CallSite call, boolean absolute) {
    DataType type = call.type(0);
    return switch (type.kind()) {
      case FLOAT, DOUBLE ->
          call.strict(
              type, task -> Kernels.doubleToDouble(value -> absolute ? Math.abs(value) : -value));
      case DECIMAL -> call.strict(type, task -> negateDecimals((DecimalType) type, absolute));
      case CALENDAR_INTERVAL ->
          Overflow.NUMBER.strict(
              call,
              type,
              task ->
                  Kernels.rows(
                      type,
                      (spans, row, out) ->
                          CalendarSpan.read(spans[0], row).negate().appendTo(out)));
      default -> {
        boolean interval = type.kind().isAnsiInterval();
        boolean checked = interval || call.ansi();
        int bits = Integers.bits(type);
        yield (interval && !absolute ? Overflow.INTERVAL : Overflow.NUMBER)
            .strict(
                call,
                type,
                task ->
                    Kernels.longToLong(
                        value -> absolute && value >= 0 ? value : negate(value, bits, checked)));
      }
    };
  }

  private static long negate(long value, int bits, boolean checked) {
    long negated = Integers.wrap(-value, bits);
    if (checked && negated == value && value != 0) {
      throw new ArithmeticException();
    }
    return negated;
  }

  private static Kernel negateDecimals(DecimalType type, boolean absolute) {
    return Kernels.rows(
        type,
        (values, row, out) -> {
          long small = Decimals.unscaled(values[0], row);
          if (!Decimals.append(absolute ? Math.abs(small) : -small, type, out)) {
            BigDecimal large = values[0].getDecimal(row, type.scale());
            out.appendDecimal(absolute ? large.abs() : large.negate());
          }
        });
  }
}
