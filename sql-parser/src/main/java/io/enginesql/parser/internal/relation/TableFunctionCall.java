package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function in FROM. */
public final class TableFunctionCall extends RelationNode {
  public final List<String> name;
  public final List<ExpressionNode> arguments;
  public final boolean withOrdinality;

  public TableFunctionCall(
      List<String> name,
      List<ExpressionNode> arguments,
      boolean withOrdinality,
      @Nullable Position position) {
    super(position);
    this.name = List.copyOf(name);
    this.arguments = List.copyOf(arguments);
    this.withOrdinality = withOrdinality;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(arguments);
  }
}
