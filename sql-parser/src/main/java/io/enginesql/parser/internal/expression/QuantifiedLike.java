package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code value [NOT] LIKE ANY (patterns)}, or with ALL or ILIKE. NOT applies to each pattern. */
public final class QuantifiedLike extends ExpressionNode {
  public final ExpressionNode value;
  public final List<ExpressionNode> patterns;
  public final boolean ignoreCase;
  public final boolean negated;
  public final boolean all;

  public QuantifiedLike(
      ExpressionNode value,
      List<ExpressionNode> patterns,
      boolean ignoreCase,
      boolean negated,
      boolean all,
      @Nullable Position position) {
    super(position);
    this.value = value;
    this.patterns = List.copyOf(patterns);
    this.ignoreCase = ignoreCase;
    this.negated = negated;
    this.all = all;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(value, patterns);
  }
}
