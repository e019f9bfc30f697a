package io.enginesql.planner.internal.rel;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.step.Step;
import java.util.List;
import org.apache.calcite.plan.RelTraitSet;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.RelWriter;
import org.apache.calcite.rel.SingleRel;
import org.apache.calcite.rel.type.RelDataType;

/** Applies a {@link Step}. */
public final class StepRel extends SingleRel {
  private final Step step;

  public StepRel(RelNode input, Step step) {
    super(input.getCluster(), input.getTraitSet(), input);
    this.step = step;
  }

  public Step step() {
    return step;
  }

  @Override
  protected RelDataType deriveRowType() {
    return RelTypes.row(Lists.concat(Rels.types(input), step.addedTypes()));
  }

  @Override
  public RelNode copy(RelTraitSet traits, List<RelNode> inputs) {
    return new StepRel(sole(inputs), step);
  }

  @Override
  public RelWriter explainTerms(RelWriter writer) {
    return super.explainTerms(writer).item("step", step);
  }
}
