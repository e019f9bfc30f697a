package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code (x, y) -> body}. */
public final class LambdaNode extends ExpressionNode {
  public final List<String> parameters;
  public final ExpressionNode body;

  public LambdaNode(List<String> parameters, ExpressionNode body, @Nullable Position position) {
    super(position);
    this.parameters = List.copyOf(parameters);
    this.body = body;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(body);
  }
}
