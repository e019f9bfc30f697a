package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of the input that meet a condition. */
public final class Where extends RelationNode {
  public final RelationNode input;
  public final ExpressionNode condition;

  public Where(RelationNode input, ExpressionNode condition, @Nullable Position position) {
    super(position);
    this.input = input;
    this.condition = condition;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input, condition);
  }
}
