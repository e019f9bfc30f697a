package io.enginesql.function.internal.eval;

import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import java.util.Arrays;
import java.util.List;

/**
 * AND or OR in three-valued logic. Each operand sees just the rows that those before it left open.
 */
final class LogicEvaluator implements Evaluator {
  private final boolean decisive;
  private final List<OnRows<Evaluator>> operands;

  /** The decisive value is the one that settles the result: true for OR, false for AND. */
  LogicEvaluator(boolean decisive, List<OnRows<Evaluator>> operands) {
    this.decisive = decisive;
    this.operands = operands;
  }

  @Override
  public Vector evaluate(Batch batch) {
    int size = batch.size();
    Undecided undecided = new Undecided(size);
    boolean[] sawNull = new boolean[size];
    int[] settled = new int[size];
    for (int next = 0; next < operands.size() && undecided.count() > 0; next++) {
      OnRows<Evaluator> operand = operands.get(next);
      FlatVector truths = operand.compiled().evaluate(undecided.input(operand, batch)).flatten();
      int count = 0;
      for (int i = 0; i < undecided.count(); i++) {
        if (truths.isNull(i)) {
          sawNull[undecided.rows()[i]] = true;
        } else if (truths.getBoolean(i) == decisive) {
          settled[count++] = i;
        }
      }
      undecided.remove(settled, count);
    }
    long[] results = new long[size];
    Arrays.fill(results, decisive ? 1 : 0);
    long[] nulls = null;
    for (int i = 0; i < undecided.count(); i++) {
      int row = undecided.rows()[i];
      results[row] ^= 1;
      if (sawNull[row]) {
        nulls = nulls == null ? Nulls.allocate(size) : nulls;
        Nulls.set(nulls, row);
      }
    }
    return new LongVector(results, nulls, size);
  }
}
