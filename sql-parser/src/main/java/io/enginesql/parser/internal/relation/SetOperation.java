package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** UNION, INTERSECT or EXCEPT, matching columns by position. */
public final class SetOperation extends RelationNode {
  /** The operation. */
  public enum Kind {
    UNION,
    INTERSECT,
    EXCEPT
  }

  public final Kind kind;
  public final boolean all;
  public final RelationNode left;
  public final RelationNode right;

  public SetOperation(
      Kind kind, boolean all, RelationNode left, RelationNode right, @Nullable Position position) {
    super(position);
    this.kind = kind;
    this.all = all;
    this.left = left;
    this.right = right;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(left, right);
  }
}
