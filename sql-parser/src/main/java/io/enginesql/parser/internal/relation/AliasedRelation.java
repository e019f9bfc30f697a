package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code input AS alias (columns)}. */
public final class AliasedRelation extends RelationNode {
  public final RelationNode input;
  public final String alias;

  /** Empty to keep the input's names. */
  public final List<String> columns;

  public AliasedRelation(
      RelationNode input, String alias, List<String> columns, @Nullable Position position) {
    super(position);
    this.input = input;
    this.alias = alias;
    this.columns = List.copyOf(columns);
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(input);
  }
}
