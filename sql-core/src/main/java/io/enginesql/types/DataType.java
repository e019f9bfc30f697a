package io.enginesql.types;

import io.enginesql.core.internal.Json;
import io.enginesql.types.internal.TypeJson;
import io.enginesql.types.internal.TypeParser;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The type of a column. {@link DataTypes} has the constants and factories. */
public abstract sealed class DataType implements Serializable
    permits NullType,
        BooleanType,
        NumericType,
        StringType,
        BinaryType,
        DateType,
        TimeType,
        TimestampType,
        TimestampNTZType,
        YearMonthIntervalType,
        DayTimeIntervalType,
        CalendarIntervalType,
        ArrayType,
        MapType,
        StructType {
  private static final long serialVersionUID = 1L;

  private final TypeKind kind;

  DataType(TypeKind kind) {
    this.kind = kind;
  }

  /** Parses a type such as {@code array<int>}, or a column list such as {@code a INT, b STRING}. */
  public static DataType fromDDL(String ddl) {
    return TypeParser.load().parseTypeOrSchema(ddl);
  }

  /** Reads what {@link #json()} writes. */
  public static DataType fromJson(String json) {
    return TypeJson.fromTree(Json.parse(json));
  }

  /** The type as JSON, which {@code fromJson} reads. */
  public String json() {
    return Json.write(TypeJson.toTree(this), false);
  }

  /** Like {@link #json}, with indentation. */
  public String prettyJson() {
    return Json.write(TypeJson.toTree(this), true);
  }

  /** For functions and sources to switch on. */
  public final TypeKind kind() {
    return kind;
  }

  /** The name that {@code printSchema} shows. */
  public String typeName() {
    return catalogString().equals(kind.sqlName()) ? kind.typeName() : catalogString();
  }

  /** The type in lower-case SQL, such as {@code array<bigint>}. */
  public String catalogString() {
    return kind.sqlName();
  }

  /** The type in short, such as <code>array&lt;int&gt;</code>. */
  public String simpleString() {
    return catalogString();
  }

  /** The type as a statement would spell it, such as {@code ARRAY<BIGINT>}. */
  public String sql() {
    return catalogString().toUpperCase(Locale.ROOT);
  }

  /** A rough size of one value, in bytes. */
  public int defaultSize() {
    return kind.defaultSize();
  }

  /** Whether the types differ at most in what may be null and in the case of field names. */
  public boolean sameType(DataType other) {
    return Types.sameIgnoringNullability(this, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other != null && other.getClass() == getClass();
  }

  @Override
  public int hashCode() {
    return kind.ordinal();
  }

  @Override
  public String toString() {
    return getClass().getSimpleName();
  }

  // Keeps `type == DataTypes.IntegerType` true inside tasks.
  final Object readResolve() {
    return DataTypes.canonical(this);
  }
}
