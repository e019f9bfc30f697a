package io.enginesql.planner.internal.optimizer;

import io.enginesql.planner.internal.rel.MarkJoinRel;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.calcite.plan.RelOptRule;
import org.apache.calcite.plan.RelOptRuleCall;
import org.apache.calcite.plan.RelRule;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.tools.RelBuilderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Pushes a filter's conditions on input columns below a step or a mark join, which keep those
 * columns in place.
 */
final class FilterPastAddedColumnsRule extends RelRule<FilterPastAddedColumnsRule.Configuration> {
  private FilterPastAddedColumnsRule(Configuration configuration) {
    super(configuration);
  }

  @Override
  public void onMatch(RelOptRuleCall call) {
    RelNode below = call.rel(1);
    RelNode input = below.getInput(0);
    List<Expression> pushed = new ArrayList<>();
    List<Expression> kept = new ArrayList<>();
    for (Expression conjunct : Expressions.conjuncts(Rels.condition(call.<Filter>rel(0)))) {
      BitSet columns = Expressions.columns(conjunct);
      boolean movable =
          columns.length() <= Rels.width(input)
              && (!(below instanceof StepRel step) || step.step().commutesWithFilterOn(columns));
      // A condition that can fail must not overtake one that may be guarding it.
      (movable && (kept.isEmpty() || !ExpressionSimplifier.canFail(conjunct)) ? pushed : kept)
          .add(conjunct);
    }
    if (!pushed.isEmpty()) {
      List<RelNode> inputs = new ArrayList<>(below.getInputs());
      inputs.set(0, Rels.filter(input, Expressions.and(pushed)));
      call.transformTo(Rels.filter(below.copy(below.getTraitSet(), inputs), Expressions.and(kept)));
    }
  }

  /** The rule has nothing to configure but how it builds nodes. */
  record Configuration(RelBuilderFactory relBuilderFactory) implements RelRule.Config {
    @Override
    public RelOptRule toRule() {
      return new FilterPastAddedColumnsRule(this);
    }

    @Override
    public OperandTransform operandSupplier() {
      return filter ->
          filter
              .operand(Filter.class)
              .oneInput(
                  below ->
                      below
                          .operand(RelNode.class)
                          .predicate(node -> node instanceof StepRel || node instanceof MarkJoinRel)
                          .anyInputs());
    }

    @Override
    public String description() {
      return "FilterPastAddedColumnsRule";
    }

    @Override
    public Config withRelBuilderFactory(RelBuilderFactory factory) {
      return new Configuration(factory);
    }

    @Override
    public Config withDescription(@Nullable String description) {
      throw new UnsupportedOperationException("The description is fixed");
    }

    @Override
    public Config withOperandSupplier(OperandTransform transform) {
      throw new UnsupportedOperationException("The operands are fixed");
    }
  }
}
