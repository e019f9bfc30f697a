package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code value IN (a, b)}. */
public final class InList extends ExpressionNode {
  public final ExpressionNode value;
  public final List<ExpressionNode> items;

  public InList(ExpressionNode value, List<ExpressionNode> items, @Nullable Position position) {
    super(position);
    this.value = value;
    this.items = List.copyOf(items);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(value, items);
  }
}
