package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.RelationNode;
import org.jspecify.annotations.Nullable;

/** The input of a SELECT that has no FROM: one row with no columns. */
public final class OneRow extends RelationNode {

  public OneRow(@Nullable Position position) {
    super(position);
  }
}
