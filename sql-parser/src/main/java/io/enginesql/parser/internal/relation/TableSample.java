package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the rows whose random number, from 0 to 1, is within the bounds. */
public final class TableSample extends RelationNode {
  public final RelationNode input;
  public final double lowerBound;
  public final double upperBound;
  public final boolean withReplacement;
  public final @Nullable Long seed;

  public TableSample(
      RelationNode input,
      double lowerBound,
      double upperBound,
      boolean withReplacement,
      @Nullable Long seed,
      @Nullable Position position) {
    super(position);
    this.input = input;
    this.lowerBound = lowerBound;
    this.upperBound = upperBound;
    this.withReplacement = withReplacement;
    this.seed = seed;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input);
  }
}
