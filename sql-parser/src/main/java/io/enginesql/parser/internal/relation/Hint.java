package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One hint, such as {@code BROADCAST(t)}. */
public final class Hint extends Node {
  public final String name;
  public final List<ExpressionNode> arguments;

  public Hint(String name, List<ExpressionNode> arguments, @Nullable Position position) {
    super(position);
    this.name = name;
    this.arguments = List.copyOf(arguments);
  }

  @Override
  public List<Node> children() {
    return nodes(arguments);
  }
}
