package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code ROLLUP}, {@code CUBE} or {@code GROUPING SETS}. */
public final class GroupingSets extends ExpressionNode {
  /** How the elements combine. */
  public enum Kind {
    ROLLUP,
    CUBE,
    SETS,
    /**
     * {@code GROUP BY keys GROUPING SETS (...)}: the elements are a row of the keys, and the sets.
     */
    DECLARED
  }

  public final Kind kind;

  /** Each is a key, a {@link RowConstructor} of keys, or grouping sets again. */
  public final List<ExpressionNode> elements;

  public GroupingSets(Kind kind, List<ExpressionNode> elements, @Nullable Position position) {
    super(position);
    this.kind = kind;
    this.elements = List.copyOf(elements);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(elements);
  }
}
