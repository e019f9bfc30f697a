package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code EXISTS (query)}. */
public final class ExistsQuery extends ExpressionNode {
  public final RelationNode query;

  public ExistsQuery(RelationNode query, @Nullable Position position) {
    super(position);
    this.query = query;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(query);
  }
}
