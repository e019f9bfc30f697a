package io.enginesql.planner.internal.binder.bound;

import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.udf.spi.Expression;

/** A leaf of a syntax tree that is a typed expression already, such as a literal of any type. */
public final class BoundValue extends ExpressionNode {
  public final Expression value;

  /** The name of a column that holds the value. */
  public final String text;

  public BoundValue(Expression value, String text) {
    super(null);
    this.value = value;
    this.text = text;
  }
}
