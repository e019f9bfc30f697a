package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A join. With no condition, no USING and no NATURAL it pairs all rows. */
public final class JoinNode extends RelationNode {
  /** Which rows and columns the join keeps. */
  public enum Kind {
    INNER,
    CROSS,
    LEFT,
    RIGHT,
    FULL,
    SEMI,
    ANTI
  }

  public final RelationNode left;
  public final RelationNode right;
  public final Kind kind;
  public final @Nullable ExpressionNode condition;
  public final List<String> using;
  public final boolean natural;

  /** Whether the right side sees the columns of the left. */
  public final boolean lateral;

  public JoinNode(
      RelationNode left,
      RelationNode right,
      Kind kind,
      @Nullable ExpressionNode condition,
      List<String> using,
      boolean natural,
      boolean lateral,
      @Nullable Position position) {
    super(position);
    this.left = left;
    this.right = right;
    this.kind = kind;
    this.condition = condition;
    this.using = List.copyOf(using);
    this.natural = natural;
    this.lateral = lateral;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(left, right, condition);
  }
}
