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
  int length();

  @Nullable Object get(int index);

  /** The names and types of the fields, or null for a row that was made without them. */
  default @Nullable StructType schema() {
    return null;
  }

  default int size() {
    return length();
  }

  default @Nullable Object apply(int index) {
    return get(index);
  }

  default boolean isNullAt(int index) {
    return get(index) == null;
  }

  default boolean anyNull() {
    return IntStream.range(0, length()).anyMatch(this::isNullAt);
  }

  default int fieldIndex(String name) {
    StructType schema = schema();
    if (schema == null) {
      throw new UnsupportedOperationException(
          "[UNSUPPORTED_CALL.FIELD_INDEX] A row without a schema has no field `" + name + "`.");
    }
    return schema.fieldIndex(name);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  default <T> @Nullable T getAs(int index) {
    return (T) get(index);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  default <T> @Nullable T getAs(String name) {
    return getAs(fieldIndex(name));
  }

  default boolean getBoolean(int index) {
    return (Boolean) present(index);
  }

  default byte getByte(int index) {
    return (Byte) present(index);
  }

  default short getShort(int index) {
    return (Short) present(index);
  }

  default int getInt(int index) {
    return (Integer) present(index);
  }

  default long getLong(int index) {
    return (Long) present(index);
  }

  default float getFloat(int index) {
    return (Float) present(index);
  }

  default double getDouble(int index) {
    return (Double) present(index);
  }

  default @Nullable String getString(int index) {
    return getAs(index);
  }

  default @Nullable BigDecimal getDecimal(int index) {
    return getAs(index);
  }

  default @Nullable Date getDate(int index) {
    return getAs(index);
  }

  default @Nullable LocalDate getLocalDate(int index) {
    return getAs(index);
  }

  default @Nullable Timestamp getTimestamp(int index) {
    return getAs(index);
  }

  default @Nullable Instant getInstant(int index) {
    return getAs(index);
  }

  default <T> @Nullable List<T> getList(int index) {
    return getAs(index);
  }

  default <K, V> @Nullable Map<K, V> getJavaMap(int index) {
    return getAs(index);
  }

  default @Nullable Row getStruct(int index) {
    return getAs(index);
  }

  /** Rows do not change, so a row is its own copy. */
  default Row copy() {
    return this;
  }

  default String mkString() {
    return mkString("");
  }

  default String mkString(String separator) {
    return mkString("", separator, "");
  }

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
