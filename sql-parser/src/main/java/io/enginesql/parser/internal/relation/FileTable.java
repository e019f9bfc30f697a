package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.RelationNode;
import org.jspecify.annotations.Nullable;

/** {@code FROM 'path'}: files whose format follows from their names. */
public final class FileTable extends RelationNode {
  public final String path;

  public FileTable(String path, @Nullable Position position) {
    super(position);
    this.path = path;
  }
}
