package io.enginesql.source.internal.jdbc;

import io.enginesql.core.AnalysisException;
import io.enginesql.source.internal.jdbc.JdbcColumn.Form;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.StructField;
import io.enginesql.types.TimeType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What differs between databases. This class itself is standard SQL, for those that we do not know.
 */
sealed class Dialect permits MySqlDialect, PostgresDialect {
  static Dialect of(String url) {
    String lowerCase = url.toLowerCase(Locale.ROOT);
    if (lowerCase.startsWith("jdbc:mysql:") || lowerCase.startsWith("jdbc:mariadb:")) {
      return new MySqlDialect();
    }
    return lowerCase.startsWith("jdbc:postgresql:") ? new PostgresDialect() : new Dialect();
  }

  Map<String, String> driverDefaults() {
    return Map.of();
  }

  /** For a driver whose one timeout must be short while it logs in, and long for queries. */
  void awaitAnswersLonger(Connection connection) throws SQLException {}

  String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  final String quote(List<String> names) {
    return names.stream().map(this::quote).collect(Collectors.joining(", "));
  }

  /** The fetch size under which the driver holds only part of a result. */
  int fetchSize(Database database) {
    return database.options().number("fetchsize", 0) == 0
        ? 4096
        : database.positive("fetchsize", 1);
  }

  /** Closes a connection whose result was not read to its end. */
  void abandon(Connection connection) throws SQLException {
    try (connection) {
      connection.rollback();
    }
  }

  JdbcColumn column(ResultSetMetaData columns, int index) throws SQLException {
    String name = columns.getColumnLabel(index);
    return switch (columns.getColumnType(index)) {
      case Types.BIT, Types.BOOLEAN -> JdbcColumn.of(name, DataTypes.BooleanType);
      case Types.TINYINT, Types.SMALLINT -> exact(name, DataTypes.IntegerType);
      case Types.INTEGER ->
          exact(name, columns.isSigned(index) ? DataTypes.IntegerType : DataTypes.LongType);
      case Types.BIGINT ->
          exact(name, columns.isSigned(index) ? DataTypes.LongType : new DecimalType(20, 0));
      case Types.REAL -> JdbcColumn.of(name, DataTypes.FloatType);
      case Types.FLOAT, Types.DOUBLE -> JdbcColumn.of(name, DataTypes.DoubleType);
      case Types.NUMERIC, Types.DECIMAL ->
          decimal(name, columns.getPrecision(index), columns.getScale(index));
      case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB ->
          JdbcColumn.of(name, DataTypes.BinaryType);
      case Types.DATE -> exact(name, DataTypes.DateType);
      case Types.TIME -> JdbcColumn.of(name, new TimeType(6));
      case Types.TIMESTAMP ->
          new JdbcColumn(name, DataTypes.TimestampNTZType, Form.WALL_CLOCK, true);
      case Types.TIMESTAMP_WITH_TIMEZONE ->
          new JdbcColumn(name, DataTypes.TimestampType, Form.OFFSET, true);
      default -> JdbcColumn.of(name, DataTypes.StringType);
    };
  }

  static JdbcColumn exact(String name, DataType type) {
    return new JdbcColumn(name, type, Form.PLAIN, true);
  }

  private static JdbcColumn decimal(String name, int precision, int scale) {
    if (precision == 0) {
      return exact(name, DecimalType.SYSTEM_DEFAULT());
    }
    return precision > DecimalType.MAX_PRECISION() || scale < 0 || scale > precision
        ? JdbcColumn.of(name, DataTypes.StringType)
        : exact(name, new DecimalType(precision, scale));
  }

  /** Whether we know that its numbers, dates and nulls behave as ours. */
  boolean isKnown() {
    return false;
  }

  /** A column of text, made to equal only the same characters. Asked of known databases only. */
  String bytewise(String name) {
    return name;
  }

  /** What to group by so that only the same characters share a group. */
  String textGroup(String name) {
    return bytewise(name);
  }

  /** What a query selects to read the column. */
  String selection(JdbcColumn column) {
    return quote(column.name());
  }

  /**
   * The end of a query that gives at most so many rows, or nothing where its syntax is not known.
   */
  String limitClause(long rows) {
    return "";
  }

  void bind(PreparedStatement statement, int index, Object value) throws SQLException {
    statement.setObject(index, value);
  }

  /** The type of a column that we create. */
  String typeName(StructField field, boolean isKey) {
    DataType type = field.dataType();
    return switch (type.kind()) {
      case BOOLEAN -> "BOOLEAN";
      case BYTE, SHORT -> "SMALLINT";
      case INTEGER -> "INTEGER";
      case LONG -> "BIGINT";
      case FLOAT -> "REAL";
      case DOUBLE -> "DOUBLE PRECISION";
      case DECIMAL -> type.sql();
      case STRING -> type.equals(DataTypes.StringType) ? "TEXT" : type.sql();
      case BINARY -> "BLOB";
      case DATE -> "DATE";
      case TIME -> "TIME";
      case TIMESTAMP -> "TIMESTAMP WITH TIME ZONE";
      case TIMESTAMP_NTZ -> "TIMESTAMP";
      default ->
          throw new AnalysisException(
              "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
              "The source jdbc cannot store `" + field.name() + "`, which is " + type.sql() + ".");
    };
  }

  String tableOptions(String given) {
    return given;
  }

  /** Whether a query of a table failed because there is none. */
  boolean isMissingTable(SQLException failure) {
    return failure.getSQLState() == null || failure.getSQLState().matches("42.*|S.*");
  }

  /** Whether statements of many rows are faster than the driver's batches. */
  boolean joinsRows() {
    return false;
  }

  /** The options of a table whose rows are only kept until they are copied. */
  String scratchTableOptions(Database database, Connection connection) throws SQLException {
    return "";
  }

  /** Makes a connection fail on a value that does not fit, rather than change it. */
  void beStrict(Database database, Connection connection) throws SQLException {}

  /** Makes a connection ready to insert values. */
  void prepareToStage(Database database, Connection connection) throws SQLException {}

  /** Refuses an existing table that a write cannot change safely. */
  void checkTarget(Database database, Connection connection, TableName table, List<String> keys)
      throws SQLException {}

  /** The end of an INSERT that updates the rows whose keys exist. */
  String upsertClause(TableName table, List<String> keys, List<String> columns) {
    throw Database.invalid("The option `upsert` works with MySQL, MariaDB and PostgreSQL only.");
  }

  /** Gives the staged table the target's name, within the connection's transaction. */
  void publish(
      Database database, Connection connection, TableName staged, TableName target, boolean replace)
      throws SQLException {
    if (replace) {
      if (!connection.getMetaData().supportsDataDefinitionAndDataManipulationTransactions()) {
        throw Database.invalid(
            "This database cannot replace a table in one step. Set the option `truncate`.");
      }
      database.execute(connection, "DROP TABLE " + target);
    }
    database.execute(connection, "ALTER TABLE " + staged + " RENAME TO " + target.last());
  }
}
