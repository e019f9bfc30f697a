package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ORDER BY, or SORT BY, which sorts each partition on its own. */
public final class OrderBy extends RelationNode {
  public final RelationNode input;
  public final List<SortItem> items;
  public final boolean global;

  public OrderBy(
      RelationNode input, List<SortItem> items, boolean global, @Nullable Position position) {
    super(position);
    this.input = input;
    this.items = List.copyOf(items);
    this.global = global;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input, items);
  }
}
