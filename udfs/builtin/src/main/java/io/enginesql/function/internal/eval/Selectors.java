package io.enginesql.function.internal.eval;

import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.Apart;
import java.util.List;

/** The selectors for boolean logic and null tests. */
final class Selectors {
  private Selectors() {}

  static Selector allOf(Selector first, List<OnRows<Selector>> others) {
    return (batch, selected) -> {
      int count = select(first, batch, selected);
      int[] kept = new int[count];
      for (int next = 0; next < others.size() && count > 0; next++) {
        OnRows<Selector> other = others.get(next);
        // Narrowing in place is safe because the input, which keeps the rows, is not used again.
        count = select(other.compiled(), other.input(batch, selected, count), kept);
        narrow(selected, kept, count);
      }
      return count;
    };
  }

  static Selector anyOf(List<OnRows<Selector>> conditions) {
    return (batch, selected) -> {
      Undecided undecided = new Undecided(batch.size());
      for (int next = 0; next < conditions.size() && undecided.count() > 0; next++) {
        OnRows<Selector> condition = conditions.get(next);
        undecided.remove(
            selected, select(condition.compiled(), undecided.input(condition, batch), selected));
      }
      int[] passing = Selections.complement(undecided.rows(), undecided.count(), batch.size());
      System.arraycopy(passing, 0, selected, 0, passing.length);
      return passing.length;
    };
  }

  static Selector isTrue(Evaluator truth) {
    return (batch, selected) -> selectEqual(truth.evaluate(batch), 1, selected);
  }

  /** Tests the first column. */
  static Selector isFalse() {
    return (batch, selected) -> selectEqual(batch.column(0), 0, selected);
  }

  /** Tests the first column. */
  static Selector isNull() {
    return (batch, selected) -> selectByNullness(batch.column(0), true, selected);
  }

  static Selector notNull(Evaluator operand) {
    return (batch, selected) -> selectByNullness(operand.evaluate(batch), false, selected);
  }

  static int selectByNullness(Vector values, boolean wanted, int[] selected) {
    if (values instanceof FlatVector flat && flat.nulls() == null) {
      for (int row = 0; row < values.size(); row++) {
        selected[row] = row;
      }
      return wanted ? 0 : values.size();
    }
    int count = 0;
    for (int row = 0; row < values.size(); row++) {
      selected[count] = row;
      count += values.isNull(row) == wanted ? 1 : 0;
    }
    return count;
  }

  static int select(Selector part, Batch batch, int[] selected) {
    return Apart.get(() -> part.select(batch, selected));
  }

  private static void narrow(int[] rows, int[] positions, int count) {
    for (int i = 0; i < count; i++) {
      rows[i] = rows[positions[i]];
    }
  }

  private static int selectEqual(Vector truths, long wanted, int[] selected) {
    LongVector flat = (LongVector) truths.flatten();
    long[] values = flat.values();
    int count = 0;
    for (int row = 0; row < truths.size(); row++) {
      selected[count] = row;
      count += (int) ~(values[row] ^ wanted) & 1;
    }
    return Nulls.removeNulls(flat.nulls(), selected, count);
  }
}
