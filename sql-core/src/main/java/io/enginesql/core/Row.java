package io.enginesql.core;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.RowJson;
import io.enginesql.types.StructType;
import java.io.Serializable;
import java.math.BigDecimal;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of a result. The getters for primitives fail on null; the others return it. */
public interface Row extends Serializable {
  /** The number of values. */
  int length();

  /** The value at a position, from 0. */
  @Nullable Object get(int index);

  /** The names and types of the fields, or null for a row that was made without them. */
  default @Nullable StructType schema() {
    return null;
  }

  /** The same as {@link #length}. */
  default int size() {
    return length();
  }

  /** The same as {@link #get}. */
  default @Nullable Object apply(int index) {
    return get(index);
  }

  /** Whether the value at a position is null. */
  default boolean isNullAt(int index) {
    return get(index) == null;
  }

  /** Whether any value is null. */
  default boolean anyNull() {
    return IntStream.range(0, length()).anyMatch(this::isNullAt);
  }

  /** The position of the field of exactly this name. Fails if the row has no schema. */
  default int fieldIndex(String name) {
    StructType schema = schema();
    if (schema == null) {
      throw new UnsupportedOperationException(
          "[UNSUPPORTED_CALL.FIELD_INDEX] A row without a schema has no field `" + name + "`.");
    }
    return schema.fieldIndex(name);
  }

  /** The value at a position, in the class that the caller expects. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  default <T> @Nullable T getAs(int index) {
    return (T) get(index);
  }

  /** The value of the named field, in the class that the caller expects. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  default <T> @Nullable T getAs(String name) {
    return getAs(fieldIndex(name));
  }

  /** A BOOLEAN, which must not be null. */
  default boolean getBoolean(int index) {
    return (Boolean) present(index);
  }

  /** A TINYINT, which must not be null. */
  default byte getByte(int index) {
    return (Byte) present(index);
  }

  /** A SMALLINT, which must not be null. */
  default short getShort(int index) {
    return (Short) present(index);
  }

  /** An INT, which must not be null. */
  default int getInt(int index) {
    return (Integer) present(index);
  }

  /** A BIGINT, which must not be null. */
  default long getLong(int index) {
    return (Long) present(index);
  }

  /** A FLOAT, which must not be null. */
  default float getFloat(int index) {
    return (Float) present(index);
  }

  /** A DOUBLE, which must not be null. */
  default double getDouble(int index) {
    return (Double) present(index);
  }

  /** A STRING, or null. */
  default @Nullable String getString(int index) {
    return getAs(index);
  }

  /** A DECIMAL, or null. */
  default @Nullable BigDecimal getDecimal(int index) {
    return getAs(index);
  }

  /** A DATE or null, unless the session gives {@code java.time} values. */
  default @Nullable Date getDate(int index) {
    return getAs(index);
  }

  /** A DATE or null, if {@code spark.sql.datetime.java8API.enabled} is set. */
  default @Nullable LocalDate getLocalDate(int index) {
    return getAs(index);
  }

  /** A TIMESTAMP or null, unless the session gives {@code java.time} values. */
  default @Nullable Timestamp getTimestamp(int index) {
    return getAs(index);
  }

  /** A TIMESTAMP or null, if {@code spark.sql.datetime.java8API.enabled} is set. */
  default @Nullable Instant getInstant(int index) {
    return getAs(index);
  }

  /** An ARRAY, or null. */
  default <T> @Nullable List<T> getList(int index) {
    return getAs(index);
  }

  /** A MAP, or null. */
  default <K, V> @Nullable Map<K, V> getJavaMap(int index) {
    return getAs(index);
  }

  /** A STRUCT, or null. */
  default @Nullable Row getStruct(int index) {
    return getAs(index);
  }

  /** Rows do not change, so a row is its own copy. */
  default Row copy() {
    return this;
  }

  /** The values as text, with nothing between them. */
  default String mkString() {
    return mkString("");
  }

  /** The values as text, with the separator between them. */
  default String mkString(String separator) {
    return mkString("", separator, "");
  }

  /** The values as text, with the separator between them and the two ends around them. */
  default String mkString(String start, String separator, String end) {
    return IntStream.range(0, length())
        .mapToObj(index -> String.valueOf(get(index)))
        .collect(Collectors.joining(separator, start, end));
  }

  /** The row as a JSON object. It needs a schema. */
  default String json() {
    return RowJson.write(this, false);
  }

  /** Like {@link #json}, with a line for each field. */
  default String prettyJson() {
    return RowJson.write(this, true);
  }

  /** The row without fields. */
  static Row empty() {
    return RowFactory.create();
  }

  private Object present(int index) {
    Object value = get(index);
    if (value == null) {
      throw new SqlException(
          "ROW_VALUE_IS_NULL", "The value at index " + index + " is null. Ask isNullAt first.");
    }
    return value;
  }
}
