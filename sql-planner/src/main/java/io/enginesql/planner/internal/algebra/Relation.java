package io.enginesql.planner.internal.algebra;

import static java.util.Objects.requireNonNull;

import io.enginesql.connector.Table;
import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.PlanGraph;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScanRel;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.calcite.rel.RelNode;
import org.jspecify.annotations.Nullable;

/** A logical plan, and the id and type of each of its columns. Immutable. */
public final class Relation {
  private final RelNode node;
  private final List<Column> columns;
  private final Map<Integer, Integer> positions = new HashMap<>();

  Relation(RelNode node, List<Column> columns) {
    this.node = node;
    this.columns = List.copyOf(columns);
    for (int position = 0; position < columns.size(); position++) {
      positions.put(columns.get(position).index(), position);
    }
  }

  public RelNode node() {
    return node;
  }

  public List<Column> columns() {
    return columns;
  }

  public boolean has(int id) {
    return positions.containsKey(id);
  }

  /** The column as it is here: above an outer join it can be null, even if it could not below. */
  public Column column(int id) {
    return columns.get(position(id));
  }

  /** Whether the plan reads columns of an enclosing query. */
  public boolean isCorrelated() {
    return !new OuterReferences().in(node).isEmpty();
  }

  /** Whether the plan's operators scan the table, leaving aside sub-queries that are constants. */
  public boolean scans(Table table) {
    return tables().contains(table);
  }

  /** The tables that the plan's operators scan. */
  public List<Table> tables() {
    return Lists.map(PlanGraph.scans(node), ScanRel::source);
  }

  int position(int id) {
    return requireNonNull(positions.get(id));
  }

  Relation withNode(RelNode replacement) {
    return new Relation(replacement, columns);
  }

  /**
   * The expression over positions in this relation. A column from elsewhere becomes an outer
   * reference.
   */
  Expression resolve(Expression expression) {
    return resolve(expression, null);
  }

  /** The expression over positions in this relation followed by the right one. */
  Expression resolve(Expression expression, @Nullable Relation right) {
    return Expressions.replaceColumns(
        expression,
        column -> {
          if (has(column.index())) {
            return Rels.column(node, position(column.index()));
          }
          if (right != null && right.has(column.index())) {
            return Rels.shift(right.resolve(column), columns.size());
          }
          return OuterReferences.to(column);
        });
  }
}
