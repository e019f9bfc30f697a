package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key to sort by. */
public final class SortItem extends ExpressionNode {
  public final ExpressionNode value;
  public final boolean ascending;
  public final boolean nullsFirst;

  public SortItem(
      ExpressionNode value, boolean ascending, boolean nullsFirst, @Nullable Position position) {
    super(position);
    this.value = value;
    this.ascending = ascending;
    this.nullsFirst = nullsFirst;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(value);
  }

  /** The node itself if it is a sort item, and else its ascending order. */
  public static SortItem of(ExpressionNode node) {
    return node instanceof SortItem item ? item : new SortItem(node, true, true, node.position);
  }
}
