package io.enginesql.planner.internal.binder.bound;

import io.enginesql.parser.internal.tree.RelationNode;

/** A leaf of a syntax tree that is a query which is bound already. */
public final class BoundRelation extends RelationNode {
  public final BoundQuery query;

  public BoundRelation(BoundQuery query) {
    super(null);
    this.query = query;
  }
}
