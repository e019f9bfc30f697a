package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code VALUES}. */
public final class InlineTable extends RelationNode {
  public final List<List<ExpressionNode>> rows;

  /** Empty for the default names. */
  public final List<String> columns;

  public InlineTable(
      List<List<ExpressionNode>> rows, List<String> columns, @Nullable Position position) {
    super(position);
    this.rows = List.copyOf(rows);
    this.columns = List.copyOf(columns);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(rows);
  }
}
