package io.enginesql.source.internal.jdbc;

import io.enginesql.source.internal.jdbc.JdbcColumn.Form;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.VectorBuilder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Moves values between vectors and a driver. Nothing depends on the zone of the JVM or the server.
 */
final class JdbcValues {
  private final Dialect dialect;
  private final ZoneId zone;
  private final boolean zeroDatesAreNull;

  JdbcValues(Database database, ZoneId zone) {
    this.zone = zone;
    dialect = database.dialect();
    zeroDatesAreNull = database.zeroDatesAreNull();
  }

  static OffsetDateTime utc(long micros) {
    return Instant.EPOCH.plus(micros, ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
  }

  /** Throws ArithmeticException for a value that the column's type cannot hold exactly. */
  void read(ResultSet row, int index, JdbcColumn column, VectorBuilder out) throws SQLException {
    DataType type = column.type();
    if (type.kind().isIntegral() && column.form() == Form.PLAIN) {
      long value = row.getLong(index);
      if (value == 0 && row.wasNull()) {
        out.appendNull();
      } else {
        out.appendLong(value);
      }
      return;
    }
    Object value =
        switch (type.kind()) {
          case BOOLEAN ->
              column.form() == Form.CHECKED
                  ? (Object) within(row.getLong(index), 0, 1)
                  : row.getBoolean(index);
          case BYTE, SHORT, INTEGER, LONG -> whole(row.getBigDecimal(index), type);
          case FLOAT -> (float) row.getDouble(index);
          case DOUBLE -> row.getDouble(index);
          case DECIMAL -> decimal(row.getBigDecimal(index), (DecimalType) type);
          case BINARY -> bytes(row.getBytes(index));
          case DATE -> days(row.getObject(index, LocalDate.class));
          case TIME -> nanos(row.getObject(index, LocalTime.class));
          case TIMESTAMP, TIMESTAMP_NTZ -> micros(row, index, column);
          default -> row.getString(index);
        };
    Values.append(out, row.wasNull() ? null : value);
  }

  private static long within(long value, long least, long most) {
    if (value < least || value > most) {
      throw new ArithmeticException(value + " is out of range");
    }
    return value;
  }

  private static @Nullable Long whole(@Nullable BigDecimal value, DataType type) {
    long most = Long.MAX_VALUE >> (Long.SIZE - Byte.SIZE * type.defaultSize());
    return value == null ? null : within(value.longValueExact(), -most - 1, most);
  }

  private static @Nullable BigDecimal decimal(@Nullable BigDecimal value, DecimalType type) {
    if (value == null) {
      return null;
    }
    BigDecimal scaled = value.setScale(type.scale(), RoundingMode.UNNECESSARY);
    within(scaled.precision(), 0, type.precision());
    return scaled;
  }

  private static @Nullable Bytes bytes(byte @Nullable [] value) {
    return value == null ? null : Bytes.of(value);
  }

  private static @Nullable Integer days(@Nullable LocalDate date) {
    return date == null ? null : Math.toIntExact(date.toEpochDay());
  }

  private static @Nullable Long nanos(@Nullable LocalTime time) {
    // PostgreSQL's 24:00 arrives as the day's last nanosecond.
    return time == null ? null : within(time.toNanoOfDay(), 0, LocalTime.MAX.toNanoOfDay() - 1);
  }

  private @Nullable Long micros(ResultSet row, int index, JdbcColumn column) throws SQLException {
    boolean zoneless = column.type().kind() == TypeKind.TIMESTAMP_NTZ;
    if (column.form() == Form.WALL_CLOCK) {
      LocalDateTime time = row.getObject(index, LocalDateTime.class);
      return time == null
          ? null
          : micros(time.atZone(zoneless ? ZoneOffset.UTC : zone).toInstant());
    }
    OffsetDateTime time =
        column.form() == Form.EPOCH
            ? fromSeconds(row.getBigDecimal(index))
            : row.getObject(index, OffsetDateTime.class);
    if (time == null) {
      return null;
    }
    return micros(
        zoneless
            ? time.atZoneSameInstant(zone).toLocalDateTime().toInstant(ZoneOffset.UTC)
            : time.toInstant());
  }

  private @Nullable OffsetDateTime fromSeconds(@Nullable BigDecimal seconds) throws SQLException {
    if (seconds != null && seconds.signum() == 0 && !zeroDatesAreNull) {
      throw new SQLException("Zero date value prohibited", "22007");
    }
    return seconds == null || seconds.signum() == 0
        ? null
        : utc(seconds.movePointRight(6).longValueExact());
  }

  private static long micros(Instant instant) {
    return Math.addExact(
        Math.multiplyExact(instant.getEpochSecond(), 1_000_000L), instant.getNano() / 1000);
  }

  /** Binds a value of the given type that is meant for the column. */
  void bind(
      PreparedStatement statement,
      int index,
      JdbcColumn column,
      DataType type,
      FlatVector vector,
      int row)
      throws SQLException {
    if (vector.isNull(row)) {
      statement.setNull(index, Types.NULL);
      return;
    }
    switch (type.kind()) {
      case BOOLEAN -> statement.setBoolean(index, vector.getBoolean(row));
      case BYTE, SHORT, INTEGER, LONG -> statement.setLong(index, vector.getLong(row));
      case FLOAT, DOUBLE -> statement.setDouble(index, vector.getDouble(row));
      case DECIMAL ->
          statement.setBigDecimal(index, vector.getDecimal(row, ((DecimalType) type).scale()));
      case BINARY -> statement.setBytes(index, vector.getBytes(row).toArray());
      case DATE -> dialect.bind(statement, index, LocalDate.ofEpochDay(vector.getLong(row)));
      case TIME -> dialect.bind(statement, index, LocalTime.ofNanoOfDay(vector.getLong(row)));
      case TIMESTAMP, TIMESTAMP_NTZ ->
          dialect.bind(statement, index, timestamp(column, type, vector.getLong(row)));
      default -> statement.setString(index, vector.getString(row));
    }
  }

  private Object timestamp(JdbcColumn column, DataType type, long micros) {
    OffsetDateTime time = utc(micros);
    boolean zoneless = type.kind() == TypeKind.TIMESTAMP_NTZ;
    if (column.form() != Form.OFFSET && column.form() != Form.EPOCH) {
      return zoneless ? time.toLocalDateTime() : time.atZoneSameInstant(zone).toLocalDateTime();
    }
    OffsetDateTime instant =
        zoneless ? time.atZoneSimilarLocal(zone).toInstant().atOffset(ZoneOffset.UTC) : time;
    return column.form() == Form.OFFSET ? instant : instant.toLocalDateTime();
  }
}
