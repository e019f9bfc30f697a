package io.enginesql.parser.internal.tree;

import io.enginesql.core.error.Position;
import org.jspecify.annotations.Nullable;

/** A node that stands for a value. Other modules may add leaves that are already resolved. */
public abstract class ExpressionNode extends SyntaxNode {
  protected ExpressionNode(@Nullable Position position) {
    super(position);
  }
}
