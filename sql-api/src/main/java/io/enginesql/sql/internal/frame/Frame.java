package io.enginesql.sql.internal.frame;

import io.enginesql.connector.Table;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.expression.ExistsQuery;
import io.enginesql.parser.internal.expression.InQuery;
import io.enginesql.parser.internal.expression.ScalarQuery;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.relation.DistributeBy;
import io.enginesql.parser.internal.relation.JoinNode;
import io.enginesql.parser.internal.relation.LimitOffset;
import io.enginesql.parser.internal.relation.OrderBy;
import io.enginesql.parser.internal.relation.Select;
import io.enginesql.parser.internal.relation.SetOperation;
import io.enginesql.parser.internal.relation.Where;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.BoundRelation;
import io.enginesql.planner.internal.binder.bound.OuterColumn;
import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.ColumnList;
import io.enginesql.sql.internal.column.ColumnNames;
import io.enginesql.sql.internal.run.QueryRun;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query of one session. It is bound at once, unless it needs columns of an enclosing query: then
 * it stays a tree until it becomes part of that query.
 */
public record Frame(SessionState session, RelationNode node) {
  public static Frame of(SessionState session, BoundQuery query) {
    return new Frame(session, new BoundRelation(query));
  }

  public static Frame scan(SessionState session, Table table) {
    return of(session, session.binder().scan(table, List.of()));
  }

  /** Another query of the same session. */
  public Frame derive(RelationNode tree) {
    try {
      return of(session, session.binder().bind(tree));
    } catch (AnalysisException e) {
      if (needsEnclosingQuery(tree)) {
        return new Frame(session, tree);
      }
      throw e;
    }
  }

  /** The node of a query that is to be combined with this one. */
  public RelationNode nodeOf(Frame other) {
    if (other.session.algebra() != session.algebra()) {
      throw new IllegalArgumentException("Datasets of independent sessions cannot be combined.");
    }
    return other.node;
  }

  public BoundQuery query() {
    return node instanceof BoundRelation bound ? bound.query : session.binder().bind(node);
  }

  public QueryRun run() {
    return new QueryRun(session, query());
  }

  /** A run that listeners know as this action. */
  public QueryRun run(String action) {
    return new QueryRun(session, query(), action);
  }

  public SqlSettings settings() {
    return session.settings();
  }

  public StructType schema() {
    return query().schema();
  }

  public int width() {
    return query().attributes().size();
  }

  public String name(int position) {
    return query().attributes().get(position).name();
  }

  public DataType type(int position) {
    return query().attributes().get(position).type();
  }

  public List<Integer> positions() {
    return Lists.range(0, width());
  }

  /** The positions of the columns that have exactly this name, in which a dot is no divider. */
  public List<Integer> positionsOf(String name) {
    return query().names().positionsOf(name).stream()
        .filter(i -> settings().sameName(name(i), name))
        .toList();
  }

  public ExpressionNode column(int position) {
    return query().column(position);
  }

  public List<ExpressionNode> columns() {
    return Lists.map(positions(), this::column);
  }

  /** What {@code Dataset.col} means by a name. */
  public ExpressionNode column(String name) {
    ExpressionNode written = ColumnNames.node(name);
    if (!(node instanceof BoundRelation)) {
      return written;
    }
    if (written instanceof Star star) {
      return star.qualifier.isEmpty() ? new ColumnList(columns()) : star;
    }
    return query().column(ColumnNames.parts(name), settings());
  }

  public Frame select(List<? extends ExpressionNode> items) {
    return derive(Select.of(node, ColumnList.expand(items)));
  }

  public Frame aggregate(List<ExpressionNode> keys, List<ExpressionNode> items) {
    return derive(new Select(false, items, node, keys, null, null, null));
  }

  public Frame where(ExpressionNode condition) {
    return derive(new Where(node, condition, null));
  }

  public Frame distinct() {
    return derive(new Select(true, List.of(ColumnNames.node("*")), node, null, null, null, null));
  }

  public Frame sort(List<? extends ExpressionNode> keys, boolean global) {
    return derive(new OrderBy(node, Lists.map(keys, SortItem::of), global, null));
  }

  public Frame distribute(List<ExpressionNode> keys, @Nullable Integer partitions) {
    return derive(new DistributeBy(node, keys, partitions, null));
  }

  public Frame distributeById(ExpressionNode id, int partitions) {
    if (partitions < 1) {
      throw new IllegalArgumentException(
          "The number of partitions must be positive, but is " + partitions + ".");
    }
    Expression number = session.binder().bind(id, query());
    if (number.type().kind() != TypeKind.INTEGER) {
      throw new AnalysisException(
          "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
          "The number of a partition must be INT, not " + number.type().sql() + ". Cast it.");
    }
    return of(session, query().then(new Step.RepartitionById(number, partitions)));
  }

  public Frame limit(int count) {
    return derive(new LimitOffset(node, Calls.literal(count), null, null));
  }

  public Frame combine(SetOperation.Kind kind, boolean all, Frame other) {
    Frame combined = derive(new SetOperation(kind, all, node, nodeOf(other), null));
    return combined.node instanceof BoundRelation ? combined.namedLike(this, false) : combined;
  }

  public Frame renamed(List<String> names) {
    return of(session, query().withColumnNames(names));
  }

  public Frame mapPartitions(PartitionMapper mapper, StructType result) {
    Algebra algebra = session.algebra();
    List<Attribute> attributes =
        Lists.map(
            List.of(result.fields()),
            field ->
                new Attribute(
                    field.name(),
                    algebra.newColumn(field.dataType(), field.nullable()),
                    field.metadata()));
    Relation rows =
        algebra.mapPartitions(query().relation(), mapper, Lists.map(attributes, Attribute::column));
    return of(session, BoundQuery.of(algebra, rows, attributes));
  }

  /** Lets the first columns, which hold values of the original's, be referred to as those are. */
  public Frame namedLike(Frame original) {
    return namedLike(original, true);
  }

  private Frame namedLike(Frame original, boolean onlyItsValues) {
    List<Attribute> attributes = new ArrayList<>(query().attributes());
    for (int i : original.positions()) {
      Attribute old = original.query().attributes().get(i);
      Expression.Column now = attributes.get(i).column();
      Expression.Column column =
          onlyItsValues
              ? new Expression.Column(now.index(), now.type(), old.column().nullable())
              : now;
      attributes.set(
          i,
          new Attribute(
              old.name(), old.qualifier(), column, old.metadata(), old.origin(), old.joinSide()));
    }
    return of(session, BoundQuery.of(session.algebra(), query().relation(), attributes));
  }

  /**
   * The columns of a sub-query or of a lateral join's right side have their enclosing query
   * already.
   */
  private static boolean needsEnclosingQuery(SyntaxNode node) {
    if (node instanceof ScalarQuery || node instanceof ExistsQuery || node instanceof InQuery) {
      return false;
    }
    if (node instanceof JoinNode join && join.lateral) {
      return needsEnclosingQuery(join.left);
    }
    return node instanceof OuterColumn
        || node.children().stream().anyMatch(Frame::needsEnclosingQuery);
  }
}
