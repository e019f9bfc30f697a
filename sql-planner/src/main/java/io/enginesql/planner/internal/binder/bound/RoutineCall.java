package io.enginesql.planner.internal.binder.bound;

import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.util.List;

/** A call of a function that has no name to be looked up by. */
public final class RoutineCall extends ExpressionNode {
  public final FunctionDeclaration function;
  public final FunctionCall call;

  /** Of the call, all but the name counts. */
  public RoutineCall(FunctionDeclaration function, FunctionCall call) {
    super(call.position);
    this.function = function;
    this.call = call;
  }

  @Override
  public List<SyntaxNode> children() {
    return call.children();
  }
}
