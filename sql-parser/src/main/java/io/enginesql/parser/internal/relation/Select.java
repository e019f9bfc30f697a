package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A SELECT block. ORDER BY and LIMIT are nodes above it. */
public final class Select extends RelationNode {
  public final boolean distinct;
  public final List<ExpressionNode> items;

  /** With the WHERE clause, which is a {@link Where} over the tables. */
  public final RelationNode from;

  /** Null without GROUP BY. GROUP BY ALL is the one column name {@code all}. */
  public final @Nullable List<ExpressionNode> groupBy;

  public final @Nullable ExpressionNode having;
  public final @Nullable ExpressionNode qualify;

  public Select(
      boolean distinct,
      List<ExpressionNode> items,
      RelationNode from,
      @Nullable List<ExpressionNode> groupBy,
      @Nullable ExpressionNode having,
      @Nullable ExpressionNode qualify,
      @Nullable Position position) {
    super(position);
    this.distinct = distinct;
    this.items = List.copyOf(items);
    this.from = from;
    this.groupBy = groupBy;
    this.having = having;
    this.qualify = qualify;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(items, from, groupBy, having, qualify);
  }

  public static Select of(RelationNode from, List<ExpressionNode> items) {
    return new Select(false, items, from, null, null, null, null);
  }
}
