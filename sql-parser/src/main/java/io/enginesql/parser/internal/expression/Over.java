package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code function OVER window}. */
public final class Over extends ExpressionNode {
  public final ExpressionNode function;
  public final WindowSpec window;

  public Over(ExpressionNode function, WindowSpec window, @Nullable Position position) {
    super(position);
    this.function = function;
    this.window = window;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(function, window);
  }
}
