package io.enginesql.types;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.compat.Option;
import io.enginesql.types.internal.Types;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One named field of a {@link StructType}. */
public final class StructField implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String COMMENT = "comment";

  private final String name;
  private final DataType dataType;
  private final boolean nullable;
  private final Metadata metadata;

  /** A field of a struct, or a column. */
  public StructField(String name, DataType dataType, boolean nullable, Metadata metadata) {
    this.name = requireNonNull(name, "name");
    this.dataType = requireNonNull(dataType, "dataType");
    this.nullable = nullable;
    this.metadata = Objects.requireNonNullElse(metadata, Metadata.empty());
  }

  /** The same as the constructor. */
  public static StructField apply(
      String name, DataType dataType, boolean nullable, Metadata metadata) {
    return new StructField(name, dataType, nullable, metadata);
  }

  /** The name, in the case that it was given in. */
  public String name() {
    return name;
  }

  /** The type of the values. */
  public DataType dataType() {
    return dataType;
  }

  /** Whether a value may be null. */
  public boolean nullable() {
    return nullable;
  }

  /** The comment, and whatever else was attached. */
  public Metadata metadata() {
    return metadata;
  }

  /** The field with this comment in its metadata. */
  public StructField withComment(String comment) {
    return new StructField(
        name,
        dataType,
        nullable,
        new MetadataBuilder().withMetadata(metadata).putString(COMMENT, comment).build());
  }

  /** The comment in the metadata, if there is one. */
  public Option<String> getComment() {
    return new Option<>(metadata.contains(COMMENT) ? metadata.getString(COMMENT) : null);
  }

  /** The field as a column of CREATE TABLE. */
  public String toDDL() {
    return declaration(" ");
  }

  String declaration(String separator) {
    String comment =
        Optional.ofNullable(getComment().orNull())
            .map(text -> " COMMENT '" + text.replace("\\", "\\\\").replace("'", "\\'") + "'")
            .orElse("");
    return Types.quoteIfNeeded(name)
        + separator
        + dataType.sql()
        + (nullable ? "" : " NOT NULL")
        + comment;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StructField that
        && name.equals(that.name)
        && dataType.equals(that.dataType)
        && nullable == that.nullable
        && metadata.equals(that.metadata);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, dataType, nullable);
  }

  @Override
  public String toString() {
    return "StructField(" + name + "," + dataType + "," + nullable + ")";
  }
}
