package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name with dots: a column, perhaps with its table before it and struct fields after it. */
public final class ColumnName extends ExpressionNode {
  public final List<String> parts;

  public ColumnName(List<String> parts, @Nullable Position position) {
    super(position);
    this.parts = List.copyOf(parts);
  }
}
