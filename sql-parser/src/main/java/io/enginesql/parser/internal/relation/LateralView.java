package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code input LATERAL VIEW generator(...) alias AS columns}. */
public final class LateralView extends RelationNode {
  public final RelationNode input;
  public final ExpressionNode generator;
  public final boolean outer;
  public final @Nullable String alias;
  public final List<String> columns;

  public LateralView(
      RelationNode input,
      ExpressionNode generator,
      boolean outer,
      @Nullable String alias,
      List<String> columns,
      @Nullable Position position) {
    super(position);
    this.input = input;
    this.generator = generator;
    this.outer = outer;
    this.alias = alias;
    this.columns = List.copyOf(columns);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input, generator);
  }
}
