package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operator, named as the built-in function that it always means: {@code +}, {@code and}, {@code
 * like}.
 */
public final class OperatorCall extends ExpressionNode {
  public final String operator;
  public final List<ExpressionNode> operands;

  public OperatorCall(String operator, List<ExpressionNode> operands, @Nullable Position position) {
    super(position);
    this.operator = operator;
    this.operands = List.copyOf(operands);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(operands);
  }

  public static OperatorCall of(String operator, ExpressionNode... operands) {
    return new OperatorCall(operator, List.of(operands), null);
  }
}
