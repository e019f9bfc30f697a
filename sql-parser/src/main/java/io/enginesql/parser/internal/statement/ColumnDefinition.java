package io.enginesql.parser.internal.statement;

import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, or a parameter of a function.
 *
 * @param path the name, after those of the structs around it if ALTER TABLE adds a nested field
 */
public record ColumnDefinition(
    List<String> path,
    DataType type,
    boolean nullable,
    @Nullable String comment,
    @Nullable WrittenExpression defaultValue,
    @Nullable Place place) {
  /** {@code AFTER column}, or FIRST if the column is null. */
  public record Place(@Nullable String after) {}

  public String name() {
    return path.get(path.size() - 1);
  }

  /** The column as a field with its comment, but without its default. */
  public StructField toField() {
    StructField field = DataTypes.createStructField(name(), type, nullable);
    return comment == null ? field : field.withComment(comment);
  }
}
