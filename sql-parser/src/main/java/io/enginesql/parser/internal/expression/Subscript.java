package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code base[index]}: an array's element, a map's value or a struct's field. */
public final class Subscript extends ExpressionNode {
  public final ExpressionNode base;
  public final ExpressionNode index;

  public Subscript(ExpressionNode base, ExpressionNode index, @Nullable Position position) {
    super(position);
    this.base = base;
    this.index = index;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(base, index);
  }
}
