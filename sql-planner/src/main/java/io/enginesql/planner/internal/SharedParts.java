package io.enginesql.planner.internal;

import com.google.common.math.LongMath;
import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.physical.Operator;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.planner.internal.rel.PlanGraph;
import io.enginesql.planner.internal.rel.RecursionRel;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScanRel;
import io.enginesql.planner.internal.statistics.Estimator;
import io.enginesql.planner.internal.step.WorkTable;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.calcite.rel.RelNode;

/**
 * Plans a query that reuses its parts too often to be rewritten as a tree. Each large part with
 * several uses is cut out, computed once, and read like a table. Columns are pruned across a cut,
 * but filters do not pass it.
 */
final class SharedParts {
  /** Smaller parts are still copied, so that a filter reaches the scans at the bottom. */
  private static final int LARGEST_COPY = 24;

  private final List<Part> parts = new ArrayList<>();

  /** What stands in for each node: the scan of its rows, or itself over such scans. */
  private final Map<RelNode, RelNode> replacements = new IdentityHashMap<>();

  private final Map<WorkTable, BitSet> columnsRead = new HashMap<>();
  private final long size;

  private record Part(WorkTable table, RelNode definition) {}

  /**
   * @param size of the node as a tree, in which a part that was cut out counts as one operator
   * @param recursions the work tables that it reads from outside, whose rows change each round
   */
  private record Shape(long size, Set<WorkTable> recursions) {}

  SharedParts(PlanGraph graph) {
    Estimator estimator = new Estimator();
    Map<RelNode, Shape> shapes = new IdentityHashMap<>();
    long largest = 0;
    for (RelNode node : graph.nodes()) {
      RelNode rebuilt = Rels.mapInputs(node, this::cut);
      Shape shape = shapeOf(node, Lists.map(PlanGraph.parts(node), shapes::get));
      largest = Math.max(largest, shape.size);
      if (graph.isReused(node) && shape.size > LARGEST_COPY && shape.recursions.isEmpty()) {
        rebuilt = share(rebuilt, (long) estimator.rows(rebuilt));
        shape = new Shape(1, Set.of());
      }
      replacements.put(node, rebuilt);
      shapes.put(node, shape);
    }
    size = largest;
  }

  /** The operators of the largest tree that is left. */
  long largestTree() {
    return size;
  }

  /** The node, reading shared parts from their tables. */
  RelNode cut(RelNode node) {
    return replacements.getOrDefault(node, node);
  }

  /** The planner must {@link #cut} the sub-queries that it meets. */
  PhysicalPlan plan(RelNode root, Function<RelNode, PhysicalPlan> planner) {
    PhysicalPlan body = planner.apply(cut(root));
    noteReads(body);
    Deque<WorkTable> tables = new ArrayDeque<>();
    Deque<PhysicalPlan> inputs = new ArrayDeque<>(List.of(body));
    // A part's readers come after it, so going backwards finds all the columns that they need.
    for (int index = parts.size() - 1; index >= 0; index--) {
      Part part = parts.get(index);
      BitSet read = columnsRead.get(part.table);
      if (read != null) {
        PhysicalPlan definition = planner.apply(withOnly(read, part.definition));
        noteReads(definition);
        tables.push(part.table);
        inputs.push(definition);
      }
    }
    return tables.isEmpty()
        ? body
        : new PhysicalPlan(
            new Operator.With(List.copyOf(tables)),
            List.copyOf(inputs),
            body.types(),
            body.estimatedRows());
  }

  private static Shape shapeOf(RelNode node, List<Shape> ofParts) {
    long size = 1;
    Set<WorkTable> recursions = new HashSet<>();
    for (Shape part : ofParts) {
      size = LongMath.saturatedAdd(size, part.size);
      recursions.addAll(part.recursions);
    }
    if (node instanceof ScanRel scan && scan.source() instanceof WorkTable table) {
      recursions.add(table);
    } else if (node instanceof RecursionRel recursion) {
      recursions.remove(recursion.recursion().workTable());
    }
    return new Shape(size, recursions);
  }

  private RelNode share(RelNode definition, long rows) {
    List<DataType> types = Rels.types(definition);
    List<Integer> columns = Lists.range(0, types.size());
    StructType schema =
        DataTypes.createStructType(
            Lists.map(
                columns,
                index -> DataTypes.createStructField("col" + (index + 1), types.get(index), true)));
    int number = parts.size() + 1;
    WorkTable table = new WorkTable(number, "part " + number, schema, rows);
    parts.add(new Part(table, definition));
    return new ScanRel(definition.getCluster(), table, columns);
  }

  /** Nulls keep the places of the columns that nothing reads. */
  private static RelNode withOnly(BitSet read, RelNode node) {
    List<Expression> values = new ArrayList<>(Rels.columns(node));
    for (int index = 0; index < values.size(); index++) {
      if (!read.get(index)) {
        values.set(index, Expression.Literal.nullOf(values.get(index).type()));
      }
    }
    return Rels.project(node, values);
  }

  private void noteReads(PhysicalPlan plan) {
    if (plan.operator() instanceof Operator.Scan scan && scan.table() instanceof WorkTable table) {
      scan.columns().forEach(columnsRead.computeIfAbsent(table, unread -> new BitSet())::set);
    }
    plan.inputs().forEach(this::noteReads);
    plan.subqueries().forEach(this::noteReads);
  }
}
