package io.enginesql.planner.internal.algebra;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Project;

/** Puts side by side two plans that only compute columns of the same rows. */
final class Zip {
  private Zip() {}

  /** The left columns and then the right ones; or nothing, if the rows are not the same. */
  static Optional<RelNode> of(RelNode left, RelNode right) {
    Deque<RelNode> first = rowWiseOperators(left);
    Deque<RelNode> second = rowWiseOperators(right);
    // What both have is computed once, which matters for random values.
    RelNode shared = null;
    while (!first.isEmpty() && !second.isEmpty() && first.peek().deepEquals(second.peek())) {
      shared = first.pop();
      second.pop();
    }
    if (shared == null) {
      return Optional.empty();
    }
    int width = Rels.width(shared);
    RelNode withLeft = repeat(first, Rels.append(shared, Rels.columns(shared)), width);
    RelNode swapped =
        Rels.select(
            withLeft,
            Lists.concat(Lists.range(width, Rels.width(withLeft)), Lists.range(0, width)));
    return Optional.of(repeat(second, swapped, Rels.width(left)));
  }

  /** The source of the rows, then the operators that keep them all in their order. */
  private static Deque<RelNode> rowWiseOperators(RelNode plan) {
    Deque<RelNode> operators = new ArrayDeque<>(List.of(plan));
    while (isRowWise(operators.getFirst())) {
      operators.push(operators.getFirst().getInput(0));
    }
    return operators;
  }

  private static boolean isRowWise(RelNode node) {
    return node instanceof Project
        || (node instanceof StepRel step
            && (step.step() instanceof Step.Barrier || step.step() instanceof Step.Compute));
  }

  /** Applies the operators to the columns of the input that follow the kept ones. */
  private static RelNode repeat(Deque<RelNode> operators, RelNode input, int kept) {
    UnaryOperator<Expression> shift = value -> Rels.shift(value, kept);
    RelNode result = input;
    for (RelNode operator : operators) {
      result =
          operator instanceof Project project
              ? Rels.project(
                  result,
                  Lists.concat(
                      Rels.columns(result, 0, kept), Lists.map(Rels.expressions(project), shift)))
              : new StepRel(result, ((StepRel) operator).step().mapExpressions(shift));
    }
    return result;
  }
}
