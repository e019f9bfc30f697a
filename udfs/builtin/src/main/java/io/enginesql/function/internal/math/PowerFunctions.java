package io.enginesql.function.internal.math;

import static io.enginesql.udf.spi.ArgumentType.DOUBLE;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.VectorBuilder;
import java.util.List;
import java.util.stream.LongStream;

/** Powers, roots and logarithms. StrictMath makes their last digits the same on every machine. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class PowerFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function("e", "Euler's number.", "round(e(), 4)", "2.7183")
            .shownAs("E()")
            .scalar(call -> Literal.of(Math.E)),
        RealFunction.declare("sqrt", "The square root.", "2.25", "1.5", Math::sqrt),
        RealFunction.declare("cbrt", "The cube root.", "-8", "-2.0", Math::cbrt),
        RealFunction.declare("exp", "Euler's number to a power.", "ln(1)", "1.0", StrictMath::exp),
        RealFunction.declare(
            "expm1", "One less than exp, exact near zero.", "1e-20", "1.0E-20", StrictMath::expm1),
        function("power", "A number to a power.", "power(2, 10)", "1024.0")
            .alias("pow")
            .takes(DOUBLE, DOUBLE)
            .scalar(
                call -> {
                  call.showAs(call.name().equals("pow") ? "pow({*})" : "POWER({*})");
                  return call.strict(
                      DataTypes.DoubleType, task -> Kernels.doublesToDouble(StrictMath::pow));
                }),
        function("ln", "The natural logarithm, or null unless above zero.", "ln(e())", "1.0")
            .takes(DOUBLE)
            .scalar(call -> logarithm(call, 0, StrictMath::log)),
        function("log10", "The logarithm to base 10.", "log10(1000)", "3.0")
            .takes(DOUBLE)
            .shownAs("LOG10({0})")
            .scalar(call -> logarithm(call, 0, StrictMath::log10)),
        function("log2", "The logarithm to base 2.", "log2(16)", "4.0")
            .takes(DOUBLE)
            .shownAs("LOG2({0})")
            .scalar(call -> logarithm(call, 0, value -> StrictMath.log(value) / StrictMath.log(2))),
        function(
                "log1p",
                "The natural logarithm of one more, exact near zero.",
                "log1p(1e-20)",
                "1.0E-20")
            .takes(DOUBLE)
            .shownAs("LOG1P({0})")
            .scalar(call -> logarithm(call, -1, StrictMath::log1p)),
        function(
                "log",
                "The logarithm to a base, which comes first and is by default e.",
                "log(2, 16)",
                "4.0")
            .takes(DOUBLE)
            .optional(DOUBLE)
            .scalar(PowerFunctions::logarithmToBase),
        function("factorial", "The factorial, or null unless from 0 to 20.", "factorial(6)", "720")
            .takes(INT)
            .returnsNullable(
                DataTypes.LongType,
                task ->
                    Kernels.rows(
                        DataTypes.LongType,
                        (numbers, row, out) -> factorial(numbers[0].getLong(row), out))));
  }

  private static Expression logarithm(CallSite call, double asymptote, RealFunction body) {
    return call.nullable(
        DataTypes.DoubleType,
        task ->
            Kernels.rows(
                DataTypes.DoubleType,
                (values, row, out) -> {
                  double value = values[0].getDouble(row);
                  if (value <= asymptote) {
                    out.appendNull();
                  } else {
                    out.appendDouble(body.applyAsDouble(value));
                  }
                }));
  }

  private static Expression logarithmToBase(CallSite call) {
    call.showAs(call.count() == 1 ? "LOG(E(), {0})" : "LOG({*})");
    Expression first = call.call("ln", call.argument(0));
    return call.count() == 1
        ? first
        : call.with(first, call.call("ln", call.argument(1)))
            .strict(
                DataTypes.DoubleType,
                task -> Kernels.doublesToDouble((base, value) -> value / base));
  }

  private static void factorial(long number, VectorBuilder out) {
    if (number < 0 || number > 20) {
      out.appendNull();
    } else {
      out.appendLong(LongStream.rangeClosed(1, number).reduce(1, (left, right) -> left * right));
    }
  }
}
