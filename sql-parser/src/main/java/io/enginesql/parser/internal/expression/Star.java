package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All columns of the input, of one table or of one struct, but for those in {@code except}. */
public final class Star extends ExpressionNode {
  public final List<String> qualifier;
  public final List<List<String>> except;

  public Star(List<String> qualifier, List<List<String>> except, @Nullable Position position) {
    super(position);
    this.qualifier = List.copyOf(qualifier);
    this.except = List.copyOf(except);
  }
}
