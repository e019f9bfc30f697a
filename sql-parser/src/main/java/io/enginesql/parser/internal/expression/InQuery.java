package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code value IN (query)}. To compare several columns, the value is a {@link RowConstructor}. */
public final class InQuery extends ExpressionNode {
  public final ExpressionNode value;
  public final RelationNode query;

  public InQuery(ExpressionNode value, RelationNode query, @Nullable Position position) {
    super(position);
    this.value = value;
    this.query = query;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(value, query);
  }
}
