package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query with its WITH clause. */
public final class With extends RelationNode {
  public final boolean recursive;
  public final List<NamedQuery> queries;
  public final RelationNode body;

  public With(
      boolean recursive, List<NamedQuery> queries, RelationNode body, @Nullable Position position) {
    super(position);
    this.recursive = recursive;
    this.queries = List.copyOf(queries);
    this.body = body;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(queries, body);
  }
}
