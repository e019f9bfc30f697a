package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import org.jspecify.annotations.Nullable;

/** A literal such as {@code DATE '2024-02-29'} or {@code X'1F'}. */
public final class TypedLiteral extends ExpressionNode {
  /** In upper case. */
  public final String type;

  public final String text;

  public TypedLiteral(String type, String text, @Nullable Position position) {
    super(position);
    this.type = type;
    this.text = text;
  }
}
