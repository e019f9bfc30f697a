package io.enginesql.planner.internal.binder.bound;

import io.enginesql.parser.internal.tree.ExpressionNode;

/**
 * A column that a Dataset marks as perhaps belonging to an enclosing query. It binds like any
 * other.
 */
public final class OuterColumn extends ExpressionNode {
  public final ExpressionNode column;

  public OuterColumn(ExpressionNode column) {
    super(null);
    this.column = column;
  }
}
