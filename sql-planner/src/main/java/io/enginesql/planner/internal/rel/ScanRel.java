package io.enginesql.planner.internal.rel;

import io.enginesql.connector.Table;
import io.enginesql.types.StructType;
import java.util.List;
import org.apache.calcite.plan.RelOptCluster;
import org.apache.calcite.rel.AbstractRelNode;
import org.apache.calcite.rel.RelWriter;

/** Reads some columns of a table. */
public final class ScanRel extends AbstractRelNode {
  private final Table table;
  private final List<Integer> columns;

  public ScanRel(RelOptCluster cluster, Table table, List<Integer> columns) {
    super(cluster, cluster.traitSet());
    this.table = table;
    this.columns = List.copyOf(columns);
    StructType schema = table.allColumns();
    this.rowType =
        RelTypes.row(columns.stream().map(column -> schema.apply(column).dataType()).toList());
  }

  public Table source() {
    return table;
  }

  /** Positions in the table's schema. */
  public List<Integer> columns() {
    return columns;
  }

  @Override
  public RelWriter explainTerms(RelWriter writer) {
    return writer.item("table", table).item("columns", columns);
  }
}
