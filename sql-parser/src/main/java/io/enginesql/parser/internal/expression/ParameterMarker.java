package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import org.jspecify.annotations.Nullable;

/** A {@code :name} or {@code ?}, whose value comes with the statement. */
public final class ParameterMarker extends ExpressionNode {
  public final @Nullable String name;

  /** The number of {@code ?} markers before this one. */
  public final int index;

  public ParameterMarker(@Nullable String name, int index, @Nullable Position position) {
    super(position);
    this.name = name;
    this.index = index;
  }
}
