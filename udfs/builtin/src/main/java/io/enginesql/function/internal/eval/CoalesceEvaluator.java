package io.enginesql.function.internal.eval;

import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import java.util.List;

/** Evaluates each operand of a COALESCE on just the rows that are still null. */
final class CoalesceEvaluator implements Evaluator {
  private final DataType type;
  private final List<OnRows<Evaluator>> operands;

  CoalesceEvaluator(Expression.Coalesce coalesce, ExpressionCompiler compiler) {
    type = coalesce.type();
    operands = coalesce.children().stream().map(compiler::evaluatorOfRows).toList();
  }

  @Override
  public Vector evaluate(Batch batch) {
    Patchwork patchwork = new Patchwork(type, batch.size());
    Undecided undecided = new Undecided(batch.size());
    for (int i = 0; i < operands.size() && undecided.count() > 0; i++) {
      OnRows<Evaluator> operand = operands.get(i);
      Vector values = operand.compiled().evaluate(undecided.input(operand, batch));
      int[] present = Selections.all(values.size());
      int count =
          i == operands.size() - 1
              ? values.size()
              : Selectors.selectByNullness(values, false, present);
      if (count == batch.size()) {
        return values;
      }
      if (count > 0) {
        patchwork.add(values.select(present, count), undecided.at(present, count));
        undecided.remove(present, count);
      }
    }
    return patchwork.build();
  }
}
