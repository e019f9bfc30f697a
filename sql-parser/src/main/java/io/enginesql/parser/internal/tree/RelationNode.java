package io.enginesql.parser.internal.tree;

import io.enginesql.core.error.Position;
import org.jspecify.annotations.Nullable;

/** A node that stands for rows. Other modules may add leaves that are already resolved. */
public abstract class RelationNode extends SyntaxNode {
  protected RelationNode(@Nullable Position position) {
    super(position);
  }
}
