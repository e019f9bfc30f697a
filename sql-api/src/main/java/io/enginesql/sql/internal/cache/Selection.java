package io.enginesql.sql.internal.cache;

import io.enginesql.connector.Table;
import io.enginesql.planner.optimizer.ColumnPruner;
import io.enginesql.planner.rel.Lists;
import io.enginesql.planner.rel.Rels;
import io.enginesql.planner.rel.ScanRel;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Project;
import org.apache.calcite.rex.RexInputRef;

/**
 * A plan as some columns of a wider one. Queries are built on the wider one, whose other columns,
 * such as hidden ones, they may or may not read.
 */
record Selection(RelNode rows, SortedSet<Integer> columns) {
  static Selection of(RelNode plan) {
    RelNode rows = plan;
    List<Integer> columns = Lists.range(0, Rels.width(plan));
    while (rows instanceof Project project
        && project.getProjects().stream().allMatch(RexInputRef.class::isInstance)) {
      columns =
          Lists.map(
              columns, column -> ((RexInputRef) project.getProjects().get(column)).getIndex());
      rows = project.getInput();
    }
    return new Selection(rows, new TreeSet<>(columns));
  }

  boolean sameAs(Selection other) {
    return columns.equals(other.columns) && rows.deepEquals(other.rows);
  }

  RelNode plan() {
    return Rels.select(rows, List.copyOf(columns));
  }

  /**
   * The plan reading the table in place of these rows; or empty, if that lacks a column that it
   * needs.
   */
  Optional<RelNode> replaceIn(RelNode plan, Table table) {
    RelNode replaced = replace(plan, table);
    boolean fits =
        replaced != plan
            && scans(ColumnPruner.prune(replaced))
                .allMatch(scan -> scan.source() != table || columns.containsAll(scan.columns()));
    return fits ? Optional.of(replaced) : Optional.empty();
  }

  int operators() {
    return (int) nodes(rows).count();
  }

  static Stream<ScanRel> scans(RelNode plan) {
    return nodes(plan).filter(ScanRel.class::isInstance).map(ScanRel.class::cast);
  }

  private static Stream<RelNode> nodes(RelNode plan) {
    return Stream.concat(Stream.of(plan), plan.getInputs().stream().flatMap(Selection::nodes));
  }

  private RelNode replace(RelNode node, Table table) {
    if (node.deepEquals(rows)) {
      return new ScanRel(node.getCluster(), table, Lists.range(0, Rels.width(node)));
    }
    List<RelNode> inputs = Lists.map(node.getInputs(), input -> replace(input, table));
    return inputs.equals(node.getInputs()) ? node : node.copy(node.getTraitSet(), inputs);
  }
}
