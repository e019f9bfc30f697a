package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves rows to partitions: by the hash of keys, by their ranges if they are sort items, or evenly
 * if there are none.
 */
public final class DistributeBy extends RelationNode {
  public final RelationNode input;
  public final List<ExpressionNode> keys;
  public final @Nullable Integer partitions;

  public DistributeBy(
      RelationNode input,
      List<ExpressionNode> keys,
      @Nullable Integer partitions,
      @Nullable Position position) {
    super(position);
    this.input = input;
    this.keys = List.copyOf(keys);
    this.partitions = partitions;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input, keys);
  }
}
