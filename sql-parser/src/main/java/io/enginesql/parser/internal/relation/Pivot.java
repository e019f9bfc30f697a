package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code PIVOT (aggregates FOR column IN (values))}. */
public final class Pivot extends RelationNode {
  public final RelationNode input;

  /** Null for all columns that the other parts do not use. */
  public final @Nullable List<ExpressionNode> groupBy;

  public final List<ExpressionNode> aggregates;
  public final ExpressionNode column;
  public final List<ExpressionNode> values;

  public Pivot(
      RelationNode input,
      @Nullable List<ExpressionNode> groupBy,
      List<ExpressionNode> aggregates,
      ExpressionNode column,
      List<ExpressionNode> values,
      @Nullable Position position) {
    super(position);
    this.input = input;
    this.groupBy = groupBy;
    this.aggregates = List.copyOf(aggregates);
    this.column = column;
    this.values = List.copyOf(values);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input, groupBy, aggregates, column, values);
  }
}
