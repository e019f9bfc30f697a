package io.enginesql.sql.internal.column;

import io.enginesql.parser.internal.tree.ExpressionNode;

/** What a Column holds, kept out of its public names. */
public abstract class ColumnBase {
  final ExpressionNode node;

  protected ColumnBase(ExpressionNode node) {
    this.node = node;
  }
}
