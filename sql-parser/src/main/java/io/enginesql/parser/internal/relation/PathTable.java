package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.RelationNode;
import org.jspecify.annotations.Nullable;

/** {@code FROM 'path'}: files whose format follows from their names. */
public final class PathTable extends RelationNode {
  public final String path;

  public PathTable(String path, @Nullable Position position) {
    super(position);
    this.path = path;
  }
}
