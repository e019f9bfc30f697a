package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code base.field}, where the base is not a plain name. */
public final class FieldAccess extends ExpressionNode {
  public final ExpressionNode base;
  public final String field;

  public FieldAccess(ExpressionNode base, String field, @Nullable Position position) {
    super(position);
    this.base = base;
    this.field = field;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(base);
  }
}
