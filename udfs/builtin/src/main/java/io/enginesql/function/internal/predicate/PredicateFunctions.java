package io.enginesql.function.internal.predicate;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BOOLEAN;
import static io.enginesql.udf.spi.ArgumentType.DOUBLE;
import static io.enginesql.udf.spi.ArgumentType.FLOAT;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.arithmetic.Arithmetic;
import io.enginesql.function.internal.number.Integers;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Comparisons, tests for null and boolean logic. */
public final class PredicateFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        comparison(
            function("=", "Whether the values are equal.", "2 = 2.0", "true").alias("=="),
            Comparison.EQUAL),
        comparison(
            function("!=", "Whether the values differ.", "2 != 3", "true").alias("<>"),
            Comparison.NOT_EQUAL),
        comparison(
            function("<", "Whether the first value is the smaller.", "'ant' < 'bee'", "true"),
            Comparison.LESS),
        comparison(
            function("<=", "Whether the first value is at most the second.", "3 <= 3", "true"),
            Comparison.LESS_OR_EQUAL),
        comparison(
            function(">", "Whether the first value is the larger.", "3 > 4", "false"),
            Comparison.GREATER),
        comparison(
            function(">=", "Whether the first value is at least the second.", "4 >= 3", "true"),
            Comparison.GREATER_OR_EQUAL),
        comparison(
            function("<=>", "Whether the values are equal, or both null.", "7 <=> NULL", "false"),
            Comparison.NOT_DISTINCT),
        function("equal_null", "The same as the <=> operator.", "equal_null(7, NULL)", "false")
            .takes(ANY, ANY)
            .scalar(call -> compare(call, Comparison.NOT_DISTINCT)),
        function("in", "Whether the value equals one in the list.", "5 IN (3, 5, 8)", "true")
            .takes(ANY)
            .repeated(ANY)
            .shownAs("({0} IN ({1*}))")
            .scalar(Comparisons::in),
        function(
                "between",
                "Whether the value is within two bounds, which count.",
                "5 BETWEEN 1 AND 5",
                "true")
            .takes(ANY, ANY, ANY)
            .scalar(PredicateFunctions::between),
        function("and", "Whether both conditions hold.", "1 < 2 AND 2 < 1", "false")
            .takes(ANY, ANY)
            .shownAs("({0} AND {1})")
            .scalar(call -> new Expression.And(conditions(call))),
        function("or", "Whether either condition holds.", "1 < 2 OR 2 < 1", "true")
            .takes(ANY, ANY)
            .shownAs("({0} OR {1})")
            .scalar(call -> new Expression.Or(conditions(call))),
        function("not", "The opposite of a condition.", "NOT 1 < 2", "false")
            .alias("!")
            .takes(BOOLEAN)
            .shownAs("(NOT {0})")
            .scalar(call -> new Expression.Not(call.argument(0))),
        function("isnull", "Whether the value is null.", "isnull('')", "false")
            .takes(ANY)
            .shownAs("({0} IS NULL)")
            .scalar(call -> new Expression.IsNull(call.argument(0))),
        function("isnotnull", "Whether the value is not null.", "isnotnull('')", "true")
            .takes(ANY)
            .shownAs("({0} IS NOT NULL)")
            .scalar(call -> Expressions.isNotNull(call.argument(0))),
        function("isnan", "Whether the value is NaN. False for null.", "isnan(sqrt(-1))", "true")
            .takes(DOUBLE.or(FLOAT))
            .scalar(
                call ->
                    new Expression.Compare(
                        Comparison.NOT_DISTINCT,
                        call.argument(0),
                        new Literal(Double.NaN, call.type(0)))));
  }

  private static FunctionDeclaration comparison(
      FunctionDeclaration.Builder function, Comparison comparison) {
    return function
        .takes(ANY, ANY)
        .shownAs(
            comparison == Comparison.NOT_EQUAL
                ? "(NOT ({0} = {1}))"
                : "({0} " + comparison.symbol() + " {1})")
        .scalar(call -> compare(call, comparison));
  }

  private static Expression compare(CallSite call, Comparison comparison) {
    boolean ordering = comparison.holds(-1) != comparison.holds(1);
    if (ordering) {
      Literal right = wholeBound(call.argument(0), comparison, call.argument(1));
      if (right != null) {
        call.showAs("({0} " + comparison.symbol() + " " + right.value() + ")");
        return Comparisons.compare(call, comparison, call.argument(0), right);
      }
      Literal left = wholeBound(call.argument(1), comparison.flip(), call.argument(0));
      if (left != null) {
        call.showAs("(" + left.value() + " " + comparison.symbol() + " {1})");
        return Comparisons.compare(call, comparison, left, call.argument(1));
      }
    }
    return Comparisons.compare(call, comparison, call.argument(0), call.argument(1));
  }

  /** The integer that bounds an integer just as a decimal literal does, if there is one. */
  private static @Nullable Literal wholeBound(
      Expression value, Comparison comparison, Expression bound) {
    if (!(value.type().kind().isIntegral()
        && bound instanceof Literal literal
        && literal.value() instanceof BigDecimal decimal)) {
      return null;
    }
    boolean up = comparison == Comparison.LESS || comparison == Comparison.GREATER_OR_EQUAL;
    BigInteger whole =
        decimal.setScale(0, up ? RoundingMode.CEILING : RoundingMode.FLOOR).toBigInteger();
    return whole.bitLength() < Integers.bits(value.type())
        ? new Literal(whole.longValue(), value.type())
        : null;
  }

  private static Expression between(CallSite call) {
    return Operands.once(
        call.argument(0),
        value ->
            new Expression.And(
                List.of(
                    Comparisons.compare(call, Comparison.GREATER_OR_EQUAL, value, call.argument(1)),
                    Comparisons.compare(call, Comparison.LESS_OR_EQUAL, value, call.argument(2)))));
  }

  private static List<Expression> conditions(CallSite call) {
    TypeKind common = call.commonType(call.types()).map(DataType::kind).orElse(TypeKind.STRING);
    if (common != TypeKind.BOOLEAN && common != TypeKind.NULL) {
      throw Arithmetic.mismatch(call);
    }
    return List.of(
        call.cast(call.argument(0), DataTypes.BooleanType),
        call.cast(call.argument(1), DataTypes.BooleanType));
  }
}
