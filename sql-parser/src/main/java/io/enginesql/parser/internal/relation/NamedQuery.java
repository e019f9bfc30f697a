package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One query of a WITH clause. */
public final class NamedQuery extends SyntaxNode {
  public final String name;
  public final List<String> columns;
  public final RelationNode query;
  public final @Nullable Integer maxRecursionLevel;

  public NamedQuery(
      String name,
      List<String> columns,
      RelationNode query,
      @Nullable Integer maxRecursionLevel,
      @Nullable Position position) {
    super(position);
    this.name = name;
    this.columns = List.copyOf(columns);
    this.query = query;
    this.maxRecursionLevel = maxRecursionLevel;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(query);
  }
}
