package io.enginesql.function.internal.eval;

import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.Vector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates each branch of a CASE on just the rows that take it, so that no other row can make it
 * fail.
 */
final class CaseEvaluator implements Evaluator {
  private final DataType type;
  // An ELSE that is a constant needs no list of its rows.
  private final @Nullable ConstantVector background;
  private int[] selected = new int[0];
  private final List<OnRows<Selector>> conditions = new ArrayList<>();
  private final List<OnRows<Evaluator>> results = new ArrayList<>();

  CaseEvaluator(Expression.Case choice, ExpressionCompiler compiler) {
    type = choice.type();
    List<Expression> parts = choice.children();
    for (int i = 0; i + 1 < parts.size(); i += 2) {
      conditions.add(compiler.selectorOfRows(parts.get(i)));
      results.add(compiler.evaluatorOfRows(parts.get(i + 1)));
    }
    Expression otherwise = parts.get(parts.size() - 1);
    background =
        otherwise instanceof Expression.Literal literal
            ? ConstantVector.of(type, literal.value(), 1)
            : null;
    if (background == null) {
      results.add(compiler.evaluatorOfRows(otherwise));
    }
  }

  @Override
  public Vector evaluate(Batch batch) {
    Patchwork patchwork = new Patchwork(type, batch.size());
    Undecided undecided = new Undecided(batch.size());
    if (background != null) {
      patchwork.setBackground(background);
    }
    selected = selected.length < batch.size() ? new int[batch.size()] : selected;
    for (int branch = 0; branch < results.size() && undecided.count() > 0; branch++) {
      int[] rows = undecided.rows();
      int count = undecided.count();
      if (branch < conditions.size()) {
        OnRows<Selector> condition = conditions.get(branch);
        count = Selectors.select(condition.compiled(), undecided.input(condition, batch), selected);
        rows = undecided.at(selected, count);
        undecided.remove(selected, branch + 1 < results.size() ? count : 0);
      }
      if (count > 0) {
        OnRows<Evaluator> result = results.get(branch);
        Vector values = result.compiled().evaluate(result.input(batch, rows, count));
        if (count == batch.size()) {
          return values;
        }
        patchwork.add(values, rows);
      }
    }
    return patchwork.build();
  }
}
