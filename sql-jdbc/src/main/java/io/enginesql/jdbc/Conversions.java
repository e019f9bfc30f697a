package io.enginesql.jdbc;

import io.enginesql.core.Row;
import io.enginesql.jdbc.internal.JdbcType;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Array;
import java.sql.Date;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Struct;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the engine's values into the classes that a result's getters ask for. */
final class Conversions {
  private Conversions() {}

  /** What {@code getObject} gives. */
  static @Nullable Object natural(@Nullable Object value, DataType type) {
    if (value instanceof List<?> elements) {
      return new EngineArray(elements, ((ArrayType) type).elementType()).view;
    } else if (value instanceof Row row) {
      return new EngineStruct(row, (StructType) type).view;
    } else if (value instanceof LocalDate date) {
      return Date.valueOf(date);
    } else if (value instanceof LocalTime time) {
      return Time.valueOf(time);
    } else if (value instanceof LocalDateTime local) {
      return Timestamp.valueOf(local);
    }
    return value instanceof Instant instant ? Timestamp.from(instant) : value;
  }

  /**
   * An instant has its date and time in the session's zone. A value without a zone becomes a {@code
   * java.sql} object in the caller's zone.
   */
  static Object convert(Object value, Class<?> target, ZoneId sessionZone, ZoneId callerZone)
      throws SQLException {
    if (target.isInstance(value)) {
      return value;
    }
    try {
      if (target == Boolean.class) {
        String word = value.toString().strip().toLowerCase(Locale.ROOT);
        return word.equals("true") || (!word.equals("false") && decimal(value).signum() != 0);
      }
      return Number.class.isAssignableFrom(target)
          ? number(value, target)
          : moment(value, target, sessionZone, callerZone);
    } catch (ArithmeticException e) {
      throw new SQLDataException(
          value + " does not fit in a " + target.getSimpleName() + ".", "22003", e);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new SQLDataException(
          value + " cannot be read as a " + target.getSimpleName() + ".", "22018", e);
    }
  }

  private static Object number(Object value, Class<?> target) {
    return switch (target.getSimpleName()) {
      case "Double" ->
          value instanceof Number number ? number.doubleValue() : decimal(value).doubleValue();
      case "Float" ->
          value instanceof Number number ? number.floatValue() : decimal(value).floatValue();
      case "BigDecimal" -> decimal(value);
      case "BigInteger" -> whole(value).toBigInteger();
      case "Long" -> whole(value).longValueExact();
      case "Integer" -> whole(value).intValueExact();
      case "Short" -> whole(value).shortValueExact();
      case "Byte" -> whole(value).byteValueExact();
      default -> throw new IllegalArgumentException();
    };
  }

  private static BigDecimal whole(Object value) {
    return decimal(value).setScale(0, RoundingMode.DOWN);
  }

  private static BigDecimal decimal(Object value) {
    return value instanceof Boolean flag
        ? BigDecimal.valueOf(flag ? 1 : 0)
        : new BigDecimal(value.toString().strip());
  }

  private static Object moment(
      Object value, Class<?> target, ZoneId sessionZone, ZoneId callerZone) {
    ZonedDateTime zoned =
        value instanceof Instant instant
            ? instant.atZone(sessionZone)
            : local(value).atZone(callerZone);
    LocalDateTime local = value instanceof Instant ? zoned.toLocalDateTime() : local(value);
    boolean ownZone = callerZone.equals(ZoneId.systemDefault());
    return switch (target.getName()) {
      case "java.time.Instant" -> zoned.toInstant();
      case "java.time.OffsetDateTime" -> zoned.toOffsetDateTime();
      case "java.time.ZonedDateTime" -> zoned;
      case "java.time.LocalDateTime" -> local;
      case "java.time.LocalDate" -> local.toLocalDate();
      case "java.time.LocalTime" -> local.toLocalTime();
      case "java.sql.Timestamp" ->
          ownZone && !(value instanceof Instant)
              ? Timestamp.valueOf(local)
              : Timestamp.from(zoned.toInstant());
      case "java.sql.Date" ->
          ownZone
              ? Date.valueOf(local.toLocalDate())
              : new Date(local.toLocalDate().atStartOfDay(callerZone).toInstant().toEpochMilli());
      case "java.sql.Time" ->
          new Time(local.with(LocalDate.EPOCH).atZone(callerZone).toInstant().toEpochMilli());
      default -> throw new IllegalArgumentException();
    };
  }

  private static LocalDateTime local(Object value) {
    if (value instanceof LocalDateTime local) {
      return local;
    } else if (value instanceof LocalDate date) {
      return date.atStartOfDay();
    } else if (value instanceof LocalTime time) {
      return time.atDate(LocalDate.EPOCH);
    }
    String text = value.toString().strip().replace(' ', 'T');
    return text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text).atStartOfDay();
  }

  static final class EngineArray extends Facade<Array> {
    private final List<?> elements;
    private final DataType type;

    EngineArray(List<?> elements, DataType type) {
      super(Array.class);
      this.elements = elements;
      this.type = type;
    }

    public Object getArray() {
      return elements.stream().map(element -> natural(element, type)).toArray();
    }

    public int getBaseType() {
      return JdbcType.of(type).code();
    }

    public String getBaseTypeName() {
      return type.sql();
    }

    public void free() {}

    @Override
    public String toString() {
      return elements.toString();
    }
  }

  static final class EngineStruct extends Facade<Struct> {
    private final Row row;
    private final StructType type;

    EngineStruct(Row row, StructType type) {
      super(Struct.class);
      this.row = row;
      this.type = type;
    }

    public Object[] getAttributes() {
      return IntStream.range(0, type.size())
          .mapToObj(field -> natural(row.get(field), type.apply(field).dataType()))
          .toArray();
    }

    public String getSQLTypeName() {
      return type.sql();
    }

    @Override
    public String toString() {
      return row.toString();
    }
  }
}
