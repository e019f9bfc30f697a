package io.enginesql.planner.internal.binder.bound;

import io.enginesql.core.internal.Lists;
import io.enginesql.types.DataType;
import io.enginesql.types.Metadata;
import io.enginesql.types.StructField;
import io.enginesql.udf.spi.Expression.Column;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of a query, with its name.
 *
 * @param qualifier the name of the table or alias that the column came from
 * @param origin the id that the column had first, which stays when a use of its query gets new ids
 * @param joinSide the operand that the column came from, if both operands of a join have its origin
 */
public record Attribute(
    String name,
    List<String> qualifier,
    Column column,
    Metadata metadata,
    int origin,
    @Nullable BoundQuery joinSide) {
  public Attribute(String name, Column column, Metadata metadata) {
    this(name, List.of(), column, metadata, column.index(), null);
  }

  public Attribute(String name, Column column) {
    this(name, column, Metadata.empty());
  }

  public DataType type() {
    return column.type();
  }

  public StructField toField() {
    return new StructField(name, column.type(), column.nullable(), metadata);
  }

  public int id() {
    return column.index();
  }

  Attribute withName(String newName) {
    return newName.equals(name)
        ? this
        : new Attribute(newName, qualifier, column, metadata, origin, joinSide);
  }

  public Attribute withQualifier(List<String> newQualifier) {
    return new Attribute(name, newQualifier, column, metadata, origin, joinSide);
  }

  public Attribute withColumn(Column newColumn) {
    return newColumn.equals(column)
        ? this
        : new Attribute(name, qualifier, newColumn, metadata, origin, joinSide);
  }

  public Attribute withJoinSide(BoundQuery side) {
    return new Attribute(name, qualifier, column, metadata, origin, side);
  }

  public Attribute asNullable() {
    return withColumn(new Column(id(), type(), true));
  }

  public String qualifiedName() {
    return String.join(".", Lists.concat(qualifier, List.of(name)));
  }
}
