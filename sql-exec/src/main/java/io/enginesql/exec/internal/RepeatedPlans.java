package io.enginesql.exec.internal;

import io.enginesql.planner.internal.physical.Operator;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.planner.internal.step.Step;
import java.util.HashSet;
import java.util.Set;

/** Finds the parts of a plan that occur more than once and are better computed once and kept. */
final class RepeatedPlans {
  private RepeatedPlans() {}

  static Set<PhysicalPlan> in(PhysicalPlan root) {
    Set<PhysicalPlan> repeated = new HashSet<>();
    visit(root, new HashSet<>(), repeated);
    return repeated;
  }

  /**
   * Scanning again is cheaper than keeping rows. What a barrier guards must give the same rows to
   * all its readers.
   */
  static boolean isWorthSharing(PhysicalPlan plan) {
    Operator operator = plan.operator();
    if (operator instanceof Operator.Apply apply) {
      return apply.step() instanceof Step.Barrier
          || apply.step() instanceof Step.Window
          || apply.step() instanceof Step.Limit;
    }
    return operator instanceof Operator.Aggregate
        || operator instanceof Operator.Recurse
        || operator instanceof Operator.MapPartitions
        || (operator instanceof Operator.Join
            && plan.estimatedRows()
                <= 2 * Math.max(plan.input(0).estimatedRows(), plan.input(1).estimatedRows()));
  }

  private static void visit(PhysicalPlan plan, Set<PhysicalPlan> seen, Set<PhysicalPlan> repeated) {
    if (isWorthSharing(plan) && !seen.add(plan)) {
      repeated.add(plan);
      return;
    }
    plan.inputs().forEach(input -> visit(input, seen, repeated));
    plan.subqueries().forEach(query -> visit(query, seen, repeated));
  }
}
