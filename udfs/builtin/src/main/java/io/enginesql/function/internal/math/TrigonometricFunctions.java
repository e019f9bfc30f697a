package io.enginesql.function.internal.math;

import static io.enginesql.udf.spi.ArgumentType.DOUBLE;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import java.util.List;

/** Functions of angles, and their hyperbolic kin. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class TrigonometricFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function("pi", "The number pi.", "round(pi(), 4)", "3.1416")
            .shownAs("PI()")
            .scalar(call -> Literal.of(Math.PI)),
        unary("sin", "The sine of radians.", "pi() / 2", "1.0", Math::sin),
        unary("cos", "The cosine of radians.", "pi()", "-1.0", Math::cos),
        unary("tan", "The tangent of radians.", "0.0", "0.0", Math::tan),
        unary("cot", "The cotangent of radians.", "0.0", "Infinity", angle -> 1 / Math.tan(angle)),
        unary("sec", "The secant of radians.", "pi()", "-1.0", angle -> 1 / Math.cos(angle)),
        unary("csc", "The cosecant of radians.", "pi() / 2", "1.0", angle -> 1 / Math.sin(angle)),
        unary("asin", "The angle with this sine.", "1", "1.5707963267948966", Math::asin),
        unary("acos", "The angle with this cosine.", "-1", "3.141592653589793", Math::acos),
        unary("atan", "The angle with this tangent.", "1", "0.7853981633974483", Math::atan),
        unary("sinh", "The hyperbolic sine.", "1000", "Infinity", Math::sinh),
        unary("cosh", "The hyperbolic cosine.", "0.0", "1.0", Math::cosh),
        unary("tanh", "The hyperbolic tangent.", "100", "1.0", Math::tanh),
        unary("asinh", "The inverse of sinh.", "-1e-20", "-1.0E-20", TrigonometricFunctions::asinh),
        unary(
            "acosh",
            "The inverse of cosh.",
            "1.25",
            "0.6931471805599453",
            TrigonometricFunctions::acosh),
        unary(
            "atanh",
            "The inverse of tanh.",
            "1",
            "Infinity",
            value -> (StrictMath.log1p(value) - StrictMath.log1p(-value)) / 2),
        unary("degrees", "Radians as degrees.", "pi() / 2", "90.0", Math::toDegrees),
        unary("radians", "Degrees as radians.", "90", "1.5707963267948966", Math::toRadians),
        function("atan2", "The angle of the point (y, x).", "degrees(atan2(1, -1))", "135.0")
            .takes(DOUBLE, DOUBLE)
            .shownAs("ATAN2({*})")
            // Adding zero turns a negative zero into a positive one.
            .returns(
                DataTypes.DoubleType,
                task -> Kernels.doublesToDouble((y, x) -> Math.atan2(y + 0.0, x + 0.0))),
        function("hypot", "The length of a right triangle's longest side.", "hypot(5, 12)", "13.0")
            .takes(DOUBLE, DOUBLE)
            .shownAs("HYPOT({*})")
            .returns(DataTypes.DoubleType, task -> Kernels.doublesToDouble(Math::hypot)));
  }

  private static FunctionDeclaration unary(
      String name, String help, String argument, String result, RealFunction body) {
    return RealFunction.declare(name, help, argument, result, body);
  }

  private static double asinh(double value) {
    double size = Math.abs(value);
    double square = size * size;
    // Near zero, adding one would lose most digits.
    double result =
        size < 1
            ? StrictMath.log1p(size + square / (1 + Math.sqrt(1 + square)))
            : logOfSum(size, square + 1);
    return Math.copySign(result, value);
  }

  private static double acosh(double value) {
    return value < 1 ? Double.NaN : logOfSum(value, value * value - 1);
  }

  /** The logarithm of a value plus a root that is nearly the same, even if its square overflows. */
  private static double logOfSum(double value, double square) {
    return Double.isInfinite(square)
        ? StrictMath.log(value) + StrictMath.log(2)
        : StrictMath.log(value + Math.sqrt(square));
  }
}
