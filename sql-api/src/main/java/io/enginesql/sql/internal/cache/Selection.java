package io.enginesql.sql.internal.cache;

import io.enginesql.connector.Table;
import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.optimizer.ColumnPruner;
import io.enginesql.planner.internal.rel.PlanGraph;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScanRel;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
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
    return columns.equals(other.columns) && new Comparer().same(rows, other.rows);
  }

  RelNode plan() {
    return Rels.select(rows, List.copyOf(columns));
  }

  /**
   * The plan reading the table in place of these rows; or empty, if that lacks a column that it
   * needs.
   */
  Optional<RelNode> replaceIn(RelNode plan, Table table) {
    RelNode replaced = replace(plan, table, new Comparer(), new IdentityHashMap<>());
    // The planner cuts a vast plan into parts, and asks again for each.
    boolean fits =
        replaced != plan
            && !new PlanGraph(replaced).isVast()
            && scans(ColumnPruner.prune(replaced))
                .allMatch(scan -> scan.source() != table || columns.containsAll(scan.columns()));
    return fits ? Optional.of(replaced) : Optional.empty();
  }

  long operators() {
    return new PlanGraph(rows).treeSize();
  }

  static Stream<ScanRel> scans(RelNode plan) {
    return PlanGraph.scans(plan).stream();
  }

  private RelNode replace(
      RelNode node, Table table, Comparer comparer, Map<RelNode, RelNode> done) {
    RelNode replaced = done.get(node);
    if (replaced == null) {
      replaced =
          comparer.same(node, rows)
              ? new ScanRel(node.getCluster(), table, Lists.range(0, Rels.width(node)))
              : Rels.mapInputs(node, input -> replace(input, table, comparer, done));
      done.put(node, replaced);
    }
    return replaced;
  }

  /** Compares each pair of nodes once, where Calcite would do so for every path to them. */
  private static final class Comparer {
    private final Map<List<RelNode>, Boolean> known = new HashMap<>();

    boolean same(RelNode left, RelNode right) {
      List<RelNode> inputs = right.getInputs();
      if (left == right || inputs.isEmpty()) {
        return left.deepEquals(right);
      }
      if (left.getClass() != right.getClass() || left.getInputs().size() != inputs.size()) {
        return false;
      }
      List<RelNode> pair = List.of(left, right);
      Boolean same = known.get(pair);
      if (same == null) {
        same =
            IntStream.range(0, inputs.size()).allMatch(i -> same(left.getInput(i), inputs.get(i)))
                && left.copy(left.getTraitSet(), inputs).deepEquals(right);
        known.put(pair, same);
      }
      return same;
    }
  }
}
