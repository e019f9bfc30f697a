package io.enginesql.types;

import io.enginesql.core.AnalysisException;
import io.enginesql.types.spi.TypeKind;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Named fields in a fixed order: the type of a nested record, and the schema of a table. */
public final class StructType extends DataType {
  private static final long serialVersionUID = 1L;

  private final StructField[] fields;

  /** A struct without fields, to which {@code add} adds some. */
  public StructType() {
    this(new StructField[0]);
  }

  /** A struct of these fields. */
  public StructType(StructField[] fields) {
    super(TypeKind.STRUCT);
    this.fields = fields.clone();
  }

  /** Parses a column list such as {@code a INT, b STRING}. */
  public static StructType fromDDL(String ddl) {
    if (DataType.fromDDL(ddl) instanceof StructType struct) {
      return struct;
    }
    throw new AnalysisException(
        "INVALID_SCHEMA.NON_STRUCT_TYPE", "'" + ddl + "' is not a list of columns.");
  }

  /** The fields, in order. */
  public StructField[] fields() {
    return fields.clone();
  }

  /** The names of the fields, in order. */
  public String[] fieldNames() {
    return Arrays.stream(fields).map(StructField::name).toArray(String[]::new);
  }

  /** The same as {@link #fieldNames}. */
  public String[] names() {
    return fieldNames();
  }

  /** The number of fields. */
  public int size() {
    return fields.length;
  }

  /** The same as {@link #size}. */
  public int length() {
    return fields.length;
  }

  /** Whether there are no fields. */
  public boolean isEmpty() {
    return fields.length == 0;
  }

  /** The field at a position, from 0. */
  public StructField apply(int index) {
    return fields[index];
  }

  /** The last field of exactly this name. */
  public StructField apply(String name) {
    return fields[fieldIndex(name)];
  }

  /** The position of the last field of exactly this name. */
  public int fieldIndex(String name) {
    for (int i = fields.length - 1; i >= 0; i--) {
      if (fields[i].name().equals(name)) {
        return i;
      }
    }
    throw new IllegalArgumentException(
        "[FIELD_NOT_FOUND] There is no field `"
            + name
            + "` among "
            + Arrays.toString(fieldNames())
            + ".");
  }

  /** A copy with the field at the end. */
  public StructType add(StructField field) {
    StructField[] longer = Arrays.copyOf(fields, fields.length + 1);
    longer[fields.length] = field;
    return new StructType(longer);
  }

  /** A copy with one more field, which may be null. */
  public StructType add(String name, DataType type) {
    return add(name, type, true);
  }

  /** A copy with one more field. */
  public StructType add(String name, DataType type, boolean nullable) {
    return add(name, type, nullable, Metadata.empty());
  }

  /** A copy with one more field. */
  public StructType add(String name, DataType type, boolean nullable, Metadata metadata) {
    return add(new StructField(name, type, nullable, metadata));
  }

  /** A copy with one more field. */
  public StructType add(String name, DataType type, boolean nullable, String comment) {
    return add(new StructField(name, type, nullable, Metadata.empty()).withComment(comment));
  }

  /** A copy with one more field, which may be null. */
  public StructType add(String name, String type) {
    return add(name, DataType.fromDDL(type));
  }

  /** A copy with one more field. */
  public StructType add(String name, String type, boolean nullable) {
    return add(name, DataType.fromDDL(type), nullable);
  }

  /** A copy with one more field. */
  public StructType add(String name, String type, boolean nullable, Metadata metadata) {
    return add(name, DataType.fromDDL(type), nullable, metadata);
  }

  /** A copy with one more field. */
  public StructType add(String name, String type, boolean nullable, String comment) {
    return add(name, DataType.fromDDL(type), nullable, comment);
  }

  /** The fields as the column list of CREATE TABLE. */
  public String toDDL() {
    return join(StructField::toDDL, ",");
  }

  @Override
  public String typeName() {
    return "struct";
  }

  @Override
  public String catalogString() {
    return "struct<"
        + join(field -> field.name() + ":" + field.dataType().catalogString(), ",")
        + ">";
  }

  @Override
  public String sql() {
    return "STRUCT<" + join(field -> field.declaration(": "), ", ") + ">";
  }

  @Override
  public int defaultSize() {
    return Arrays.stream(fields).mapToInt(field -> field.dataType().defaultSize()).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StructType that && Arrays.equals(fields, that.fields);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(fields);
  }

  @Override
  public String toString() {
    return "StructType(" + join(StructField::toString, ",") + ")";
  }

  private String join(Function<StructField, String> describe, String separator) {
    return Arrays.stream(fields).map(describe).collect(Collectors.joining(separator));
  }

  /** The fields as an indented tree, one on each line. */
  public String treeString() {
    return treeString(Integer.MAX_VALUE);
  }

  /** The tree down to a depth, or whole if that is not positive. */
  public String treeString(int maxDepth) {
    return TypeTree.of(this, maxDepth > 0 ? maxDepth : Integer.MAX_VALUE);
  }
}
