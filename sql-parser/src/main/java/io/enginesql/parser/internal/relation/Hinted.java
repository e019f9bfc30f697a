package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query with hints. */
public final class Hinted extends RelationNode {
  public final RelationNode input;
  public final List<Hint> hints;

  public Hinted(RelationNode input, List<Hint> hints, @Nullable Position position) {
    super(position);
    this.input = input;
    this.hints = List.copyOf(hints);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input, hints);
  }
}
