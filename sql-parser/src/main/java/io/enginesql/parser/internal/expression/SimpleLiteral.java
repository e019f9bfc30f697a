package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import org.jspecify.annotations.Nullable;

/** A literal whose type follows from its own form. */
public final class SimpleLiteral extends ExpressionNode {
  /** The form of the literal. */
  public enum Kind {
    NULL,
    BOOLEAN,
    NUMBER,
    STRING
  }

  public final Kind kind;

  /** A number with its sign and suffix, a string with escapes resolved, or a lower-case keyword. */
  public final String text;

  public SimpleLiteral(Kind kind, String text, @Nullable Position position) {
    super(position);
    this.kind = kind;
    this.text = text;
  }
}
