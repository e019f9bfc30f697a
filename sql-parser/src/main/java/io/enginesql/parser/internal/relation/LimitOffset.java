package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** LIMIT and OFFSET. */
public final class LimitOffset extends RelationNode {
  public final RelationNode input;
  public final @Nullable ExpressionNode limit;
  public final @Nullable ExpressionNode offset;

  public LimitOffset(
      RelationNode input,
      @Nullable ExpressionNode limit,
      @Nullable ExpressionNode offset,
      @Nullable Position position) {
    super(position);
    this.input = input;
    this.limit = limit;
    this.offset = offset;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input, limit, offset);
  }
}
