package io.enginesql.function.predicate;

import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Closure;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expressions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Helps rewrites that mention an operand more than once. */
public final class Operands {
  private Operands() {}

  /** The rewrite of an operand, in which a random operand has the same value at each mention. */
  public static Expression once(
      CallSite call, Expression operand, UnaryOperator<Expression> rewrite) {
    if (Expressions.isDeterministic(operand)) {
      return rewrite.apply(operand);
    }
    Expression.Column value = new Expression.Column(-1, operand.type(), operand.nullable());
    Closure closure = Closure.of(List.of(value), rewrite.apply(value));
    List<Expression> inputs = new ArrayList<>(List.of(operand));
    inputs.addAll(closure.captures());
    Expression body = closure.body();
    return call.with(inputs).custom(body.type(), task -> task.compile(body));
  }
}
