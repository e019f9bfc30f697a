package io.enginesql.planner.internal.binder.bound;

import io.enginesql.types.CharType;
import io.enginesql.types.DataType;
import io.enginesql.types.Metadata;
import io.enginesql.types.MetadataBuilder;
import io.enginesql.types.StructField;
import io.enginesql.types.VarcharType;
import io.enginesql.types.internal.Types;

/**
 * CHAR and VARCHAR columns. Expressions see them as strings, so the declared type travels in the
 * column's metadata.
 */
public final class CharColumns {
  private static final String DECLARED_TYPE = "__CHAR_VARCHAR_TYPE_STRING";

  private CharColumns() {}

  public static Metadata metadata(StructField field) {
    if (!Types.contains(
        field.dataType(), type -> type instanceof CharType || type instanceof VarcharType)) {
      return field.metadata();
    }
    return new MetadataBuilder()
        .withMetadata(field.metadata())
        .putString(DECLARED_TYPE, field.dataType().sql())
        .build();
  }

  public static StructField declared(StructField field) {
    if (!field.metadata().contains(DECLARED_TYPE)) {
      return field;
    }
    DataType type = DataType.fromDDL(field.metadata().getString(DECLARED_TYPE));
    return new StructField(
        field.name(),
        type,
        field.nullable(),
        new MetadataBuilder().withMetadata(field.metadata()).remove(DECLARED_TYPE).build());
  }

  /** The column without its declared length, as when it is united with others. */
  public static Attribute asString(Attribute attribute) {
    if (!attribute.metadata().contains(DECLARED_TYPE)) {
      return attribute;
    }
    return new Attribute(
        attribute.name(),
        attribute.qualifier(),
        attribute.column(),
        declared(attribute.toField()).metadata(),
        attribute.origin(),
        attribute.joinSide());
  }

  /** The length of a CHAR column, or -1 for any other. */
  public static int fixedLength(Attribute attribute) {
    return attribute.metadata().contains(DECLARED_TYPE)
            && declared(attribute.toField()).dataType() instanceof CharType type
        ? type.length()
        : -1;
  }
}
