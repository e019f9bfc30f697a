package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code (a, b)}: a struct, a row of VALUES, or a grouping set. */
public final class RowConstructor extends ExpressionNode {
  public final List<ExpressionNode> fields;

  public RowConstructor(List<ExpressionNode> fields, @Nullable Position position) {
    super(position);
    this.fields = List.copyOf(fields);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(fields);
  }
}
