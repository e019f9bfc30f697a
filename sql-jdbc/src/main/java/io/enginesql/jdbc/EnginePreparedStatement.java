package io.enginesql.jdbc;

import com.google.common.primitives.Ints;
import io.enginesql.parser.internal.grammar.SqlLexer;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.JDBCType;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.CharStreams;
import org.jspecify.annotations.Nullable;

/** A statement with a value for each {@code ?}. The values never become SQL text. */
final class EnginePreparedStatement extends EngineStatement<PreparedStatement> {
  private static final Set<String> PLAIN_SETTERS =
      Set.of(
          "setBoolean",
          "setByte",
          "setShort",
          "setInt",
          "setLong",
          "setFloat",
          "setDouble",
          "setBigDecimal",
          "setString",
          "setNString",
          "setBytes",
          "setDate",
          "setTime",
          "setTimestamp",
          "setObject");

  private final String sql;
  private final int count;
  private final Map<Integer, @Nullable Object> values = new TreeMap<>();

  EnginePreparedStatement(EngineConnection connection, String sql) {
    super(PreparedStatement.class, connection);
    this.sql = sql;
    this.count =
        (int)
            new SqlLexer(CharStreams.fromString(sql))
                .getAllTokens().stream()
                    .filter(token -> token.getType() == SqlLexer.QUESTION)
                    .count();
  }

  public boolean execute() throws SQLException {
    return run(command(sql, parameters()));
  }

  public ResultSet executeQuery() throws SQLException {
    return query(command(sql, parameters()));
  }

  public int executeUpdate() throws SQLException {
    return Ints.saturatedCast(executeLargeUpdate());
  }

  public long executeLargeUpdate() throws SQLException {
    return update(sql, parameters());
  }

  public void addBatch() throws SQLException {
    batch.add(change(sql, parameters()));
  }

  public void clearParameters() {
    values.clear();
  }

  /** Null before the statement has run, since the columns' types depend on the values. */
  public @Nullable ResultSetMetaData getMetaData() throws SQLException {
    ResultSet rows = getResultSet();
    return rows == null ? null : rows.getMetaData();
  }

  public ParameterMetaData getParameterMetaData() {
    return new EngineParameterMetaData(count).view;
  }

  public void setNull(int index, int type) throws SQLException {
    set(index, null);
  }

  public void setNull(int index, int type, String typeName) throws SQLException {
    set(index, null);
  }

  public void setObject(int index, @Nullable Object value, int type) throws SQLException {
    Object plain = plain(value);
    String target =
        switch (type) {
          case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.NVARCHAR -> "STRING";
          case Types.BOOLEAN,
              Types.TINYINT,
              Types.SMALLINT,
              Types.INTEGER,
              Types.BIGINT,
              Types.REAL,
              Types.DOUBLE,
              Types.DATE ->
              JDBCType.valueOf(type).getName();
          case Types.TIMESTAMP -> plain instanceof String ? "TIMESTAMP" : "";
          default -> "";
        };
    if ((type == Types.DECIMAL || type == Types.NUMERIC) && plain != null) {
      plain = new BigDecimal(plain.toString());
    }
    set(index, target.isEmpty() ? plain : io.enginesql.sql.functions.lit(plain).cast(target));
  }

  public void setObject(int index, @Nullable Object value, int type, int scale)
      throws SQLException {
    boolean scaled = value != null && (type == Types.DECIMAL || type == Types.NUMERIC);
    setObject(
        index,
        scaled
            ? new BigDecimal(String.valueOf(value)).setScale(scale, RoundingMode.HALF_UP)
            : value,
        type);
  }

  public void setTimestamp(int index, @Nullable Timestamp value, Calendar calendar)
      throws SQLException {
    set(index, value);
  }

  public void setDate(int index, java.sql.@Nullable Date value, @Nullable Calendar calendar)
      throws SQLException {
    set(
        index,
        value == null || calendar == null
            ? value
            : LocalDate.ofInstant(
                Instant.ofEpochMilli(value.getTime()), calendar.getTimeZone().toZoneId()));
  }

  @Override
  @Nullable Object otherwise(Method method, Object[] arguments) throws SQLException {
    if (StreamedValues.SETTERS.contains(method.getName())) {
      set((Integer) arguments[0], StreamedValues.read(method.getName(), arguments));
      return null;
    }
    if (!PLAIN_SETTERS.contains(method.getName()) || method.getParameterCount() != 2) {
      return super.otherwise(method, arguments);
    }
    set((Integer) arguments[0], arguments[1]);
    return null;
  }

  private void set(int index, @Nullable Object value) throws SQLException {
    EngineParameterMetaData.requireParameter(index, count);
    values.put(index, plain(value));
  }

  /** The value as the engine takes it, and safe from later changes by the caller. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return bytes.clone();
    } else if (value instanceof java.sql.Date date) {
      return date.toLocalDate();
    } else if (value instanceof Time time) {
      return time.toLocalTime();
    } else if (value instanceof java.util.Date moment) {
      return moment.toInstant();
    } else if (value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
      return Instant.from((TemporalAccessor) value);
    }
    return value;
  }

  private List<@Nullable Object> parameters() throws SQLException {
    for (int index = 1; index <= count; index++) {
      if (!values.containsKey(index)) {
        throw new SQLException("Parameter " + index + " has no value.", "07001");
      }
    }
    return new ArrayList<>(values.values());
  }
}
