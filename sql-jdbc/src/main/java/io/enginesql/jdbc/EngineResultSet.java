package io.enginesql.jdbc;

import io.enginesql.core.Row;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.jdbc.internal.Cursor;
import io.enginesql.types.StructField;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Struct;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A result that is read once, forwards, while it is computed. */
final class EngineResultSet extends Facade<ResultSet> {
  /** The getters that convert the value to their return type. */
  private static final Set<String> CONVERTING =
      Set.of(
          "getBoolean",
          "getByte",
          "getShort",
          "getInt",
          "getLong",
          "getFloat",
          "getDouble",
          "getBigDecimal",
          "getDate",
          "getTime",
          "getTimestamp",
          "getArray");

  private final EngineStatement<?> statement;
  private final Cursor cursor;
  private final List<StructField> fields;
  private final ZoneId zone;
  private long row;
  private boolean onRow;
  private boolean ended;
  private boolean wasNull;
  private volatile boolean closed;

  EngineResultSet(EngineStatement<?> statement, Cursor cursor, SqlSettings settings) {
    super(ResultSet.class);
    this.statement = statement;
    this.cursor = cursor;
    this.fields = cursor.fields();
    this.zone = settings.get(Settings.TIME_ZONE);
  }

  public synchronized boolean next() throws SQLException {
    if (row > 0 && !onRow && !ended) {
      throw new SQLException("The query has failed, so its other rows cannot be read.", "24000");
    }
    onRow = false;
    row++;
    onRow = !ended && cursor.next();
    ended = !onRow;
    return onRow;
  }

  public int findColumn(String label) throws SQLException {
    for (int column = 0; column < fields.size(); column++) {
      if (fields.get(column).name().equalsIgnoreCase(label)) {
        return column + 1;
      }
    }
    throw new SQLException("The result has no column " + label + ".", "42703");
  }

  public @Nullable String getString(int column) throws SQLException {
    return noted(cursor.text(position(column)));
  }

  public @Nullable String getNString(int column) throws SQLException {
    return getString(column);
  }

  public byte @Nullable [] getBytes(int column) throws SQLException {
    Object value = noted(cursor.value(position(column)));
    return value instanceof String text
        ? text.getBytes(StandardCharsets.UTF_8)
        : (byte[]) getObject(column, byte[].class);
  }

  public @Nullable InputStream getBinaryStream(int column) throws SQLException {
    byte[] bytes = getBytes(column);
    return bytes == null ? null : new ByteArrayInputStream(bytes);
  }

  public @Nullable Reader getCharacterStream(int column) throws SQLException {
    String text = getString(column);
    return text == null ? null : new StringReader(text);
  }

  public @Nullable Object getObject(int column) throws SQLException {
    return Conversions.natural(
        noted(cursor.value(position(column))), fields.get(column - 1).dataType());
  }

  public @Nullable Object getObject(int column, Class<?> type) throws SQLException {
    return converted(column, type, null);
  }

  public boolean wasNull() {
    return wasNull;
  }

  public ResultSetMetaData getMetaData() {
    return new EngineResultMetaData(fields).view;
  }

  public Statement getStatement() {
    return statement.view;
  }

  public int getRow() {
    return onRow ? Math.toIntExact(row) : 0;
  }

  public int getType() {
    return ResultSet.TYPE_FORWARD_ONLY;
  }

  public int getConcurrency() {
    return ResultSet.CONCUR_READ_ONLY;
  }

  public int getFetchDirection() {
    return ResultSet.FETCH_FORWARD;
  }

  public int getFetchSize() {
    return statement.getFetchSize();
  }

  public void setFetchSize(int rows) throws SQLException {
    statement.setFetchSize(rows);
  }

  public boolean rowUpdated() {
    return false;
  }

  public boolean rowInserted() {
    return false;
  }

  public boolean rowDeleted() {
    return false;
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  public synchronized void close() {
    if (!closed) {
      closed = true;
      cursor.close();
      statement.resultClosed(this);
    }
  }

  /** A getter that takes a label is its twin that takes the column's number. */
  @Override
  @Nullable Object dispatch(Method method, Object[] arguments)
      throws ReflectiveOperationException, SQLException {
    if (method.getParameterCount() == 0
        || !(arguments[0] instanceof String label)
        || !method.getName().startsWith("get")) {
      return super.dispatch(method, arguments);
    }
    Class<?>[] types = method.getParameterTypes();
    types[0] = int.class;
    arguments[0] = findColumn(label);
    return super.dispatch(ResultSet.class.getMethod(method.getName(), types), arguments);
  }

  @Override
  @Nullable Object otherwise(Method method, Object[] arguments) throws SQLException {
    if (!CONVERTING.contains(method.getName())
        || (arguments.length > 1 && arguments[1] instanceof Integer)) {
      return super.otherwise(method, arguments);
    }
    Class<?> type = method.getReturnType();
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    Object value =
        converted(
            (Integer) arguments[0], boxed, arguments.length > 1 ? (Calendar) arguments[1] : null);
    return value == null && type.isPrimitive() ? Conversions.convert(0, boxed, zone, zone) : value;
  }

  private @Nullable Object converted(int column, Class<?> type, @Nullable Calendar calendar)
      throws SQLException {
    if (type == String.class) {
      return getString(column);
    }
    Object value = noted(cursor.value(position(column)));
    if (value == null
        || (type == Array.class && value instanceof List)
        || (type == Struct.class && value instanceof Row)) {
      return getObject(column);
    }
    return Conversions.convert(
        value,
        type,
        zone,
        calendar == null ? ZoneId.systemDefault() : calendar.getTimeZone().toZoneId());
  }

  private int position(int column) throws SQLException {
    if (!onRow) {
      throw new SQLException("The result is not on a row. Call next first.", "24000");
    }
    return EngineResultMetaData.position(column, fields);
  }

  private <V> @Nullable V noted(@Nullable V value) {
    wasNull = value == null;
    return value;
  }
}
