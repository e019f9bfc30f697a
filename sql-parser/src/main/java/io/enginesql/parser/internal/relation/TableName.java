package io.enginesql.parser.internal.relation;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.RelationNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table, view or WITH query; or files, as in {@code parquet.`path`}. */
public final class TableName extends RelationNode {
  public final List<String> parts;
  public final Map<String, String> options;

  public TableName(List<String> parts, Map<String, String> options, @Nullable Position position) {
    super(position);
    this.parts = List.copyOf(parts);
    this.options = options;
  }
}
