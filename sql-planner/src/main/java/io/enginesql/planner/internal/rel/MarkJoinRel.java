package io.enginesql.planner.internal.rel;

import io.enginesql.core.internal.Lists;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.Expression;
import java.util.List;
import org.apache.calcite.plan.RelTraitSet;
import org.apache.calcite.rel.BiRel;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.RelWriter;
import org.apache.calcite.rel.type.RelDataType;

/**
 * Adds to each left row the three-valued OR of {@code test} over the right rows that meet {@code
 * condition}. That is EXISTS when the test is TRUE, and IN when it is an equality.
 */
public final class MarkJoinRel extends BiRel {
  private final Expression condition;
  private final Expression test;

  public MarkJoinRel(RelNode left, RelNode right, Expression condition, Expression test) {
    super(left.getCluster(), left.getTraitSet(), left, right);
    this.condition = condition;
    this.test = test;
  }

  public Expression condition() {
    return condition;
  }

  public Expression test() {
    return test;
  }

  @Override
  protected RelDataType deriveRowType() {
    return RelTypes.row(Lists.concat(Rels.types(left), List.of(DataTypes.BooleanType)));
  }

  @Override
  public RelNode copy(RelTraitSet traits, List<RelNode> inputs) {
    return new MarkJoinRel(inputs.get(0), inputs.get(1), condition, test);
  }

  @Override
  public RelWriter explainTerms(RelWriter writer) {
    return super.explainTerms(writer).item("condition", condition).item("test", test);
  }
}
