package io.enginesql.planner.internal.rel;

import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.types.DataType;
import java.util.List;
import org.apache.calcite.plan.RelTraitSet;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.RelWriter;
import org.apache.calcite.rel.SingleRel;

/** Applies a {@link PartitionMapper}, of which the optimizer assumes nothing. */
public final class MapperRel extends SingleRel {
  private final PartitionMapper mapper;

  public MapperRel(RelNode input, PartitionMapper mapper, List<DataType> types) {
    super(input.getCluster(), input.getTraitSet(), input);
    this.mapper = mapper;
    this.rowType = RelTypes.row(types);
  }

  public PartitionMapper mapper() {
    return mapper;
  }

  @Override
  public RelNode copy(RelTraitSet traits, List<RelNode> inputs) {
    return new MapperRel(sole(inputs), mapper, Rels.types(this));
  }

  @Override
  public RelWriter explainTerms(RelWriter writer) {
    return super.explainTerms(writer).item("mapper", mapper);
  }
}
