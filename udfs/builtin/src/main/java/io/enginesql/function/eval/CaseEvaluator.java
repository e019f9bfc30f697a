package io.enginesql.function.eval;

import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * Evaluates each branch of a CASE on just the rows that take it, so that no other row can make it
 * fail.
 */
final class CaseEvaluator implements Evaluator {
  private final DataType type;
  private final List<OnRows<Selector>> conditions = new ArrayList<>();
  private final List<OnRows<Evaluator>> results = new ArrayList<>();

  CaseEvaluator(Expression.Case choice, ExpressionCompiler compiler) {
    type = choice.type();
    List<Expression> parts = choice.children();
    for (int i = 0; i + 1 < parts.size(); i += 2) {
      conditions.add(compiler.selectorOfRows(parts.get(i)));
      results.add(compiler.evaluatorOfRows(parts.get(i + 1)));
    }
    results.add(compiler.evaluatorOfRows(parts.get(parts.size() - 1)));
  }

  @Override
  public Vector evaluate(Batch batch) {
    Patchwork patchwork = new Patchwork(type, batch.size());
    Undecided undecided = new Undecided(batch.size());
    int[] selected = new int[batch.size()];
    for (int branch = 0; branch < results.size() && undecided.count() > 0; branch++) {
      int[] rows = undecided.rows();
      if (branch < conditions.size()) {
        OnRows<Selector> condition = conditions.get(branch);
        rows =
            undecided.take(
                selected, condition.compiled().select(undecided.input(condition, batch), selected));
      }
      if (rows.length > 0) {
        OnRows<Evaluator> result = results.get(branch);
        Vector values = result.compiled().evaluate(result.input(batch, rows, rows.length));
        if (rows.length == batch.size()) {
          return values;
        }
        patchwork.add(values, rows);
      }
    }
    return patchwork.build();
  }
}
