package io.enginesql.function.internal.predicate;

import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.BoundLambda;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Helps rewrites that mention an operand more than once. */
public final class Operands {
  private static final int MOST_REPEATED_PARTS = 200;

  private Operands() {}

  /**
   * The rewrite of an operand, in which a random operand has the same value at each mention. A
   * large one is not repeated either, or nested rewrites would double it at each level.
   */
  public static Expression once(Expression operand, UnaryOperator<Expression> rewrite) {
    int[] parts = {0};
    if (!Expressions.contains(operand, part -> ++parts[0] > MOST_REPEATED_PARTS)
        && Expressions.isDeterministic(operand)) {
      return rewrite.apply(operand);
    }
    Expression.Column value = new Expression.Column(-1, operand.type(), operand.nullable());
    BoundLambda closure = BoundLambda.of(List.of(value), rewrite.apply(value));
    List<Expression> inputs = new ArrayList<>(List.of(operand));
    inputs.addAll(closure.captures());
    Expression body = closure.body();
    Operation operation =
        new Operation(
            "with_operand",
            body,
            Operation.NullHandling.CUSTOM,
            volatility(body),
            task -> task.compile(body),
            null);
    return new Expression.Invoke(operation, List.copyOf(inputs), body.type(), body.nullable());
  }

  private static Operation.Volatility volatility(Expression body) {
    List<Operation.Volatility> all = new ArrayList<>(List.of(Operation.Volatility.ALWAYS_SAME));
    Expressions.forEach(
        body,
        part -> {
          if (part instanceof Expression.Invoke call) {
            all.add(call.operation().volatility());
          }
        });
    return Collections.max(all);
  }
}
