package io.enginesql.planner.internal.binder.bound;

import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.List;

/** A column that was taken from a particular query, and so means that one whatever its name. */
public final class ColumnReference extends ExpressionNode {
  public final BoundQuery source;
  public final Attribute attribute;

  /** The path to a field inside the column. */
  public final List<String> fields;

  ColumnReference(BoundQuery source, Attribute attribute, List<String> fields) {
    super(null);
    this.source = source;
    this.attribute = attribute;
    this.fields = fields;
  }
}
