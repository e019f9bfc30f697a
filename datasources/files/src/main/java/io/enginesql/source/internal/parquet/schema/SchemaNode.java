package io.enginesql.source.internal.parquet.schema;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.types.DataType;
import java.util.List;
import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;

/**
 * A value in a file's schema, with Parquet's wrapper groups resolved. A list or a map has one
 * child: its element, or the struct of its key and value.
 *
 * @param leaf the position of its first column chunk
 */
public record SchemaNode(
    String name,
    DataType type,
    Levels levels,
    List<SchemaNode> children,
    int leaf,
    SchemaElement element) {

  /**
   * @param present the definition level from which the value is not null
   * @param repetition the number of lists around it
   * @param slot the definition level from which the innermost of those lists has an element
   */
  public record Levels(int present, int repetition, int slot) {
    static final Levels ROOT = new Levels(0, 0, 0);

    Levels optional() {
      return new Levels(present + 1, repetition, slot);
    }

    Levels repeated() {
      return new Levels(present + 1, repetition + 1, present + 1);
    }
  }

  public boolean isPrimitive() {
    return children.isEmpty();
  }

  public @Nullable SchemaNode child(String wanted, SqlSettings settings) {
    for (SchemaNode child : children) {
      if (child.name.equals(wanted)) {
        return child;
      }
    }
    int index = Schemas.indexOf(children.stream().map(SchemaNode::name).toList(), wanted, settings);
    return index < 0 ? null : children.get(index);
  }
}
