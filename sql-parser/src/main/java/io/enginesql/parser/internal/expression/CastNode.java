package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.types.DataType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code CAST}, {@code TRY_CAST} or {@code ::}. */
public final class CastNode extends ExpressionNode {
  public final ExpressionNode operand;
  public final DataType type;
  public final boolean nullOnError;

  public CastNode(
      ExpressionNode operand, DataType type, boolean nullOnError, @Nullable Position position) {
    super(position);
    this.operand = operand;
    this.type = type;
    this.nullOnError = nullOnError;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(operand);
  }
}
