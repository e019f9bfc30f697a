package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.expression.WindowSpec;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query, and the windows that its WINDOW clause names. */
public final class WithWindows extends RelationNode {
  public final RelationNode input;
  public final List<String> names;
  public final List<WindowSpec> windows;

  public WithWindows(
      RelationNode input,
      List<String> names,
      List<WindowSpec> windows,
      @Nullable Position position) {
    super(position);
    this.input = input;
    this.names = List.copyOf(names);
    this.windows = List.copyOf(windows);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input, windows);
  }
}
