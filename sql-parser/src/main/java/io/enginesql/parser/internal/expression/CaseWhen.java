package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code CASE WHEN}. The form with a subject is spelt out as comparisons. */
public final class CaseWhen extends ExpressionNode {
  public final List<ExpressionNode> conditions;
  public final List<ExpressionNode> results;
  public final @Nullable ExpressionNode otherwise;

  public CaseWhen(
      List<ExpressionNode> conditions,
      List<ExpressionNode> results,
      @Nullable ExpressionNode otherwise,
      @Nullable Position position) {
    super(position);
    this.conditions = List.copyOf(conditions);
    this.results = List.copyOf(results);
    this.otherwise = otherwise;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(conditions, results, otherwise);
  }
}
