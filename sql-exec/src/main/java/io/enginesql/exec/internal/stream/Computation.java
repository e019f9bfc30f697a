package io.enginesql.exec.internal.stream;

import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.function.internal.eval.Evaluator;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Vector;
import java.util.Arrays;

/** Runs a {@link Step.Compute} in one task. It holds a value only until its last use. */
final class Computation {
  private final Projector inputs;
  private final Evaluator[] values;
  private final int[][] arguments;
  private final int[] lastUses;
  private final int[] outputs;

  Computation(Step.Compute step, EvaluationContext context) {
    int first = step.inputs().size();
    inputs = new Projector(step.inputs(), context);
    values = new Evaluator[step.values().size()];
    arguments = new int[values.length][];
    lastUses = new int[first + values.length];
    for (int i = 0; i < values.length; i++) {
      Expression value = step.values().get(i);
      int[] slots = Expressions.columnIds(value).stream().mapToInt(slot -> slot).sorted().toArray();
      arguments[i] = slots;
      values[i] =
          context.evaluator(Expressions.renumber(value, slot -> Arrays.binarySearch(slots, slot)));
      for (int slot : slots) {
        lastUses[slot] = i;
      }
    }
    outputs = step.outputs().stream().mapToInt(output -> first + output).toArray();
    for (int slot : outputs) {
      lastUses[slot] = values.length;
    }
  }

  Batch apply(Batch batch) {
    Vector[] slots = Arrays.copyOf(inputs.project(batch).columns(), lastUses.length);
    int first = slots.length - values.length;
    for (int i = 0; i < values.length; i++) {
      slots[first + i] = values[i].evaluate(new Batch(pick(slots, arguments[i]), batch.size()));
      for (int slot : arguments[i]) {
        if (lastUses[slot] == i) {
          slots[slot] = null;
        }
      }
    }
    return batch.withColumns(pick(slots, outputs));
  }

  private static Vector[] pick(Vector[] slots, int[] wanted) {
    return Arrays.stream(wanted).mapToObj(slot -> slots[slot]).toArray(Vector[]::new);
  }
}
