package io.enginesql.core.internal;

import io.enginesql.core.Row;
import io.enginesql.types.StructType;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a row as JSON. Timestamps are in the JVM's zone, and binary values in Base64. */
public final class RowJson {
  private static final DateTimeFormatter TIMESTAMP =
      new DateTimeFormatterBuilder()
          .append(DateTimeFormatter.ISO_LOCAL_DATE)
          .appendLiteral(' ')
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .toFormatter(Locale.ROOT);

  private RowJson() {}

  public static String write(Row row, boolean pretty) {
    return Json.write(plain(row), pretty);
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Row row) {
      StructType schema = row.schema();
      if (schema == null) {
        throw new IllegalArgumentException("A row without a schema has no names for JSON.");
      }
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      IntStream.range(0, row.length())
          .forEach(i -> fields.put(schema.apply(i).name(), plain(row.get(i))));
      return fields;
    } else if (value instanceof Map<?, ?> map) {
      return entries(map);
    } else if (value instanceof List<?> list) {
      return list.stream().map(RowJson::plain).toList();
    } else if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    } else if (value instanceof Timestamp || value instanceof Instant) {
      return TIMESTAMP.format(
          (value instanceof Timestamp time ? time.toInstant() : (Instant) value)
              .atZone(ZoneId.systemDefault()));
    } else if (value instanceof LocalDateTime time) {
      return TIMESTAMP.format(time);
    }
    boolean isPlain =
        value instanceof Boolean
            || (value instanceof Number number && Double.isFinite(number.doubleValue()));
    return value == null || isPlain ? value : value.toString();
  }

  /** An object if the keys are strings, and else a list of keys and values. */
  private static Object entries(Map<?, ?> map) {
    if (!map.keySet().stream().allMatch(String.class::isInstance)) {
      return map.entrySet().stream()
          .map(entry -> Json.object("key", plain(entry.getKey()), "value", plain(entry.getValue())))
          .toList();
    }
    Map<Object, @Nullable Object> members = new LinkedHashMap<>();
    map.forEach((key, value) -> members.put(key, plain(value)));
    return members;
  }
}
