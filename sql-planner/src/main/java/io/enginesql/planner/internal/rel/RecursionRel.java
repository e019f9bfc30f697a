package io.enginesql.planner.internal.rel;

import io.enginesql.planner.internal.step.Recursion;
import java.util.List;
import org.apache.calcite.plan.RelTraitSet;
import org.apache.calcite.rel.BiRel;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.RelWriter;

/**
 * The rows of the left input, then those of the right, run again on its own last output until that
 * is empty.
 */
public final class RecursionRel extends BiRel {
  private final Recursion recursion;

  public RecursionRel(RelNode anchor, RelNode round, Recursion recursion) {
    super(anchor.getCluster(), anchor.getTraitSet(), anchor, round);
    this.recursion = recursion;
    this.rowType = anchor.getRowType();
  }

  public Recursion recursion() {
    return recursion;
  }

  @Override
  public RelNode copy(RelTraitSet traits, List<RelNode> inputs) {
    return new RecursionRel(inputs.get(0), inputs.get(1), recursion);
  }

  @Override
  public RelWriter explainTerms(RelWriter writer) {
    return super.explainTerms(writer).item("recursion", recursion);
  }
}
