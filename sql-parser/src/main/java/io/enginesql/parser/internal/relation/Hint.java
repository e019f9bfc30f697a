package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One hint, such as {@code BROADCAST(t)}. */
public final class Hint extends SyntaxNode {
  public final String name;
  public final List<ExpressionNode> arguments;

  public Hint(String name, List<ExpressionNode> arguments, @Nullable Position position) {
    super(position);
    this.name = name;
    this.arguments = List.copyOf(arguments);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(arguments);
  }
}
