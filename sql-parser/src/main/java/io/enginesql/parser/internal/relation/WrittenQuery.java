package io.enginesql.parser.internal.relation;

import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;

/** A sub-query with its words, by which a repetition of it in GROUP BY is recognised. */
public final class WrittenQuery extends RelationNode {
  public final RelationNode query;

  /**
   * The tokens with single spaces between them, and unquoted words in upper case if case does not
   * count.
   */
  public final String text;

  public WrittenQuery(RelationNode query, String text) {
    super(query.position);
    this.query = query;
    this.text = text;
  }

  @Override
  public List<SyntaxNode> children() {
    return List.of(query);
  }
}
