package io.enginesql.function.internal.math;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.arithmetic.Arithmetic;
import io.enginesql.function.internal.arithmetic.Operator;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import java.util.List;

/** The arithmetic operators, and their forms that give null instead of an error. */
public final class ArithmeticFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        infix(function("+", "The sum.", "40 + 2", "42"), Operator.ADD),
        function("-", "The difference, or one value with the other sign.", "50 - 8", "42")
            .takes(ANY)
            .optional(ANY)
            .shownAs("({0} - {1})")
            .scalar(ArithmeticFunctions::minus),
        infix(function("*", "The product.", "6 * 7", "42"), Operator.MULTIPLY),
        infix(function("/", "The quotient, with its fraction.", "7 / 2", "3.5"), Operator.DIVIDE),
        infix(
            function("div", "The quotient, without its fraction.", "7 div 2", "3"),
            Operator.QUOTIENT),
        infix(
            function("%", "The remainder, with the dividend's sign.", "-7 % 4", "-3"),
            Operator.REMAINDER),
        binary(
            function("mod", "The same as the % operator.", "mod(7, 4)", "3"), Operator.REMAINDER),
        binary(
            function(
                "pmod", "The remainder, made positive by adding the divisor.", "pmod(-7, 4)", "1"),
            Operator.POSITIVE_REMAINDER),
        tolerant(
            function("try_add", "The sum, or null on overflow.", "try_add(127Y, 1Y)", "NULL"),
            Operator.ADD),
        tolerant(
            function(
                "try_subtract",
                "The difference, or null on overflow.",
                "try_subtract(-128Y, 1Y)",
                "NULL"),
            Operator.SUBTRACT),
        tolerant(
            function(
                "try_multiply",
                "The product, or null on overflow.",
                "try_multiply(64Y, 2Y)",
                "NULL"),
            Operator.MULTIPLY),
        tolerant(
            function(
                "try_divide",
                "The quotient, or null for a zero divisor.",
                "try_divide(7, 0)",
                "NULL"),
            Operator.DIVIDE),
        tolerant(
            function(
                "try_mod", "The remainder, or null for a zero divisor.", "try_mod(7, 0)", "NULL"),
            Operator.REMAINDER));
  }

  private static FunctionDeclaration infix(
      FunctionDeclaration.Builder function, Operator operator) {
    return binary(function.shownAs("({0} {name} {1})"), operator);
  }

  private static FunctionDeclaration binary(
      FunctionDeclaration.Builder function, Operator operator) {
    return function.takes(ANY, ANY).scalar(call -> resolve(call, operator));
  }

  private static Expression resolve(CallSite call, Operator operator) {
    return new Arithmetic(call, operator, call.ansi() ? CastMode.ANSI : CastMode.LEGACY).resolve();
  }

  private static Expression minus(CallSite call) {
    if (call.count() == 2) {
      return resolve(call, Operator.SUBTRACT);
    }
    call.showAs("(- {0})");
    return call.call("negative", call.argument(0));
  }

  private static FunctionDeclaration tolerant(
      FunctionDeclaration.Builder function, Operator operator) {
    return function
        .takes(ANY, ANY)
        .scalar(
            call -> {
              Expression result = new Arithmetic(call, operator, CastMode.TRY).resolve();
              call.showAs("{name}({*})");
              return result;
            });
  }
}
