package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code name => value}. */
public final class NamedArgument extends ExpressionNode {
  public final String name;
  public final ExpressionNode value;

  public NamedArgument(String name, ExpressionNode value, @Nullable Position position) {
    super(position);
    this.name = name;
    this.value = value;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(value);
  }
}
