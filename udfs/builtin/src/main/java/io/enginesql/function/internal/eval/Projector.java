package io.enginesql.function.internal.eval;

import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.vector.Batch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Evaluates a list of expressions, and the parts that they share only once. */
public final class Projector {
  private final List<Evaluator> shared = new ArrayList<>();
  private final Evaluator[] outputs;
  private final int[] inputs;

  public Projector(List<Expression> expressions, EvaluationContext context) {
    BitSet used = new BitSet();
    expressions.forEach(expression -> used.or(Expressions.columns(expression)));
    int[] columns = used.stream().toArray();
    inputs = columns;
    List<Expression> narrowed =
        expressions.stream()
            .map(
                expression ->
                    Expressions.renumber(expression, index -> Arrays.binarySearch(columns, index)))
            .toList();
    Map<Expression, Integer> uses = new HashMap<>();
    narrowed.forEach(expression -> countUses(expression, uses));
    Map<Expression, Column> hoisted = new HashMap<>();
    outputs =
        narrowed.stream()
            .map(expression -> context.evaluator(hoist(expression, uses, hoisted, context)))
            .toArray(Evaluator[]::new);
  }

  public Batch project(Batch batch) {
    Batch extended = batch.project(inputs);
    for (Evaluator part : shared) {
      extended = extended.withColumns(part.evaluate(extended));
    }
    return ExpressionCompiler.evaluateAll(outputs, extended);
  }

  /**
   * Counts the parts that are evaluated for every row. Others may fail on rows that never reach
   * them.
   */
  private static void countUses(Expression expression, Map<Expression, Integer> uses) {
    if (expression instanceof Expression.Leaf || uses.merge(expression, 1, Integer::sum) > 1) {
      return;
    }
    boolean conditional =
        expression instanceof Expression.Case
            || expression instanceof Expression.Coalesce
            || expression instanceof Expression.And
            || expression instanceof Expression.Or;
    expression.children().stream()
        .limit(conditional ? 1 : Long.MAX_VALUE)
        .forEach(child -> countUses(child, uses));
  }

  private Expression hoist(
      Expression expression,
      Map<Expression, Integer> uses,
      Map<Expression, Column> hoisted,
      EvaluationContext context) {
    if (expression instanceof Expression.Leaf) {
      return expression;
    }
    Column known = hoisted.get(expression);
    if (known != null) {
      return known;
    }
    Expression rewritten =
        Expressions.mapChildren(expression, child -> hoist(child, uses, hoisted, context));
    if (uses.getOrDefault(expression, 0) < 2 || !Expressions.isDeterministic(expression)) {
      return rewritten;
    }
    Column column =
        new Column(inputs.length + shared.size(), expression.type(), expression.nullable());
    shared.add(context.evaluator(rewritten));
    hoisted.put(expression, column);
    return column;
  }
}
