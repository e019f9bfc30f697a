package io.enginesql.source.internal.jdbc;

import io.enginesql.core.AnalysisException;
import io.enginesql.source.internal.jdbc.JdbcColumn.Form;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** MySQL and MariaDB, through Connector/J. */
final class MySqlDialect extends Dialect {
  private static final Pattern ENGINE = Pattern.compile("\n\\) ENGINE=(\\w+)");
  private static final Set<String> TRANSACTIONAL_ENGINES =
      Set.of("innodb", "rocksdb", "ndbcluster");

  @Override
  Map<String, String> driverDefaults() {
    return Map.of(
        "connectTimeout", "20000",
        "socketTimeout", "30000",
        "characterEncoding", "UTF-8",
        "yearIsDateType", "false");
  }

  @Override
  void awaitAnswersLonger(Connection connection) throws SQLException {
    connection.setNetworkTimeout(Runnable::run, 600_000);
  }

  @Override
  String quote(String name) {
    return '`' + name.replace("`", "``") + '`';
  }

  /** With any other size, the driver reads the whole result before it returns a row. */
  @Override
  int fetchSize(Database database) {
    return Integer.MIN_VALUE;
  }

  /** Closing in the usual way would first read all the rows that are left. */
  @Override
  void abandon(Connection connection) throws SQLException {
    connection.abort(Runnable::run);
  }

  @Override
  JdbcColumn column(ResultSetMetaData columns, int index) throws SQLException {
    String name = columns.getColumnLabel(index);
    return switch (columns.getColumnTypeName(index)) {
      // The driver also calls TINYINT(1) a bit, though it can hold more than 0 and 1.
      case "BIT" ->
          columns.getPrecision(index) > 1
              ? JdbcColumn.of(name, DataTypes.BinaryType)
              : new JdbcColumn(name, DataTypes.BooleanType, Form.CHECKED, false);
      case "TINYINT" -> exact(name, DataTypes.ByteType);
      case "TINYINT UNSIGNED", "SMALLINT" -> exact(name, DataTypes.ShortType);
      case "SMALLINT UNSIGNED", "MEDIUMINT UNSIGNED" -> exact(name, DataTypes.IntegerType);
      case "YEAR" -> JdbcColumn.of(name, DataTypes.ShortType);
      case "FLOAT", "FLOAT UNSIGNED" ->
          new JdbcColumn(name, DataTypes.FloatType, Form.WIDENED, false);
      case "VARCHAR", "TINYTEXT", "TEXT", "MEDIUMTEXT", "LONGTEXT" ->
          exact(name, DataTypes.StringType);
      case "TIMESTAMP" -> new JdbcColumn(name, DataTypes.TimestampType, Form.EPOCH, false);
      default -> super.column(columns, index);
    };
  }

  @Override
  boolean isKnown() {
    return true;
  }

  @Override
  String bytewise(String name) {
    return "CAST(CONVERT(" + name + " USING utf8mb4) AS BINARY)";
  }

  /** The server would tell long values apart by their first {@code max_sort_length} bytes alone. */
  @Override
  String textGroup(String name) {
    return "UNHEX(SHA2(" + name + ", 256))";
  }

  @Override
  String selection(JdbcColumn column) {
    String name = quote(column.name());
    return switch (column.form()) {
      case WIDENED -> name + " * 1E0";
      // The server would print a local time, which is ambiguous when clocks go back.
      case EPOCH -> "IF(" + name + " + 0 = 0, 0, UNIX_TIMESTAMP(" + name + "))";
      default -> name;
    };
  }

  /** The driver takes MariaDB for MySQL 5.5, and would drop the fractions of seconds. */
  @Override
  void bind(PreparedStatement statement, int index, Object value) throws SQLException {
    if (value instanceof LocalDateTime time) {
      statement.setString(
          index, time.toLocalDate() + " " + DateTimeFormatter.ISO_LOCAL_TIME.format(time));
    } else if (value instanceof LocalTime time) {
      statement.setString(index, DateTimeFormatter.ISO_LOCAL_TIME.format(time));
    } else if (value instanceof LocalDate date) {
      statement.setString(index, date.toString());
    } else {
      statement.setObject(index, value);
    }
  }

  @Override
  String typeName(StructField field, boolean isKey) {
    String standard = super.typeName(field, isKey);
    return switch (field.dataType().kind()) {
      case BOOLEAN -> "BIT(1)";
      case BYTE -> "TINYINT";
      case FLOAT -> "FLOAT";
      case STRING ->
          isKey
              ? standard.replace("TEXT", "VARCHAR(255)") + " COLLATE utf8mb4_bin"
              : standard.replace("TEXT", "LONGTEXT");
      case BINARY -> isKey ? "VARBINARY(255)" : "LONGBLOB";
      case TIME -> "TIME(6)";
      case TIMESTAMP -> "TIMESTAMP(6) NULL";
      case TIMESTAMP_NTZ -> "DATETIME(6)";
      default -> standard;
    };
  }

  @Override
  String tableOptions(String given) {
    boolean namesCharset =
        given.toLowerCase(Locale.ROOT).matches("(?s).*(charset|character\\s+set|collate).*");
    return namesCharset ? given : "DEFAULT CHARSET=utf8mb4 " + given;
  }

  @Override
  String limitClause(long rows) {
    return " LIMIT " + rows;
  }

  @Override
  boolean isMissingTable(SQLException failure) {
    return "42S02".equals(failure.getSQLState());
  }

  @Override
  void prepareToStage(Database database, Connection connection) throws SQLException {
    beStrict(database, connection);
    database.execute(connection, "SET time_zone = '+00:00'");
  }

  @Override
  void beStrict(Database database, Connection connection) throws SQLException {
    database.execute(connection, "SET sql_mode = CONCAT(@@sql_mode, ',STRICT_ALL_TABLES')");
  }

  /** The driver joins the rows of a batch too, but first copies each one's parameters. */
  @Override
  boolean joinsRows() {
    return true;
  }

  /**
   * MariaDB fills a table without a log in half the time. A Galera cluster would not share it
   * between its nodes, and MySQL's own such engine does not go with its replication.
   */
  @Override
  String scratchTableOptions(Database database, Connection connection) throws SQLException {
    Map<String, String> variables = new HashMap<>();
    try (PreparedStatement statement =
            database.prepare(
                connection,
                "SHOW VARIABLES WHERE Variable_name IN ('aria_block_size', 'wsrep_on', 'enforce_storage_engine')");
        ResultSet found = statement.executeQuery()) {
      while (found.next()) {
        variables.put(found.getString(1), found.getString(2));
      }
    }
    boolean allowed =
        variables.containsKey("aria_block_size")
            && !"ON".equals(variables.get("wsrep_on"))
            && Objects.toString(variables.get("enforce_storage_engine"), "").isEmpty();
    return allowed ? " ENGINE=Aria TRANSACTIONAL=0" : "";
  }

  @Override
  void checkTarget(Database database, Connection connection, TableName table, List<String> keys)
      throws SQLException {
    try (PreparedStatement statement = database.prepare(connection, "SHOW CREATE TABLE " + table);
        ResultSet definition = statement.executeQuery()) {
      Matcher engine = ENGINE.matcher(definition.next() ? definition.getString(2) : "");
      if (engine.find()
          && !TRANSACTIONAL_ENGINES.contains(engine.group(1).toLowerCase(Locale.ROOT))) {
        throw new AnalysisException(
            "UNSUPPORTED_FEATURE.TABLE_OPERATION",
            table
                + " uses the engine "
                + engine.group(1)
                + ", which cannot undo a failed write. Change it to InnoDB.");
      }
    }
    // The server updates on a clash in any unique index, whichever key was meant.
    if (!keys.isEmpty()
        && !uniqueKeys(database, connection, table, keys).equals(Set.of(Set.copyOf(keys)))) {
      throw Database.invalid(
          "For `upsert`, "
              + keys
              + " must be a unique key of "
              + table
              + ", and its only one apart from an AUTO_INCREMENT column.");
    }
  }

  private static Set<Set<String>> uniqueKeys(
      Database database, Connection connection, TableName table, List<String> keys)
      throws SQLException {
    Map<String, Set<String>> indexes = new HashMap<>();
    try (PreparedStatement statement =
            database.prepare(connection, "SHOW INDEX FROM " + table + " WHERE Non_unique = 0");
        ResultSet parts = statement.executeQuery()) {
      while (parts.next()) {
        indexes
            .computeIfAbsent(parts.getString("Key_name"), index -> new HashSet<>())
            .add(parts.getString("Column_name"));
      }
    }
    Set<Set<String>> unique = new HashSet<>(indexes.values());
    try (PreparedStatement statement =
            database.prepare(
                connection, "SHOW COLUMNS FROM " + table + " WHERE Extra LIKE '%auto_increment%'");
        ResultSet counter = statement.executeQuery()) {
      if (counter.next() && !keys.equals(List.of(counter.getString("Field")))) {
        unique.remove(Set.of(counter.getString("Field")));
      }
    }
    return unique;
  }

  @Override
  String upsertClause(TableName table, List<String> keys, List<String> columns) {
    return " ON DUPLICATE KEY UPDATE "
        + columns.stream()
            .map(name -> table + "." + quote(name) + " = VALUES(" + quote(name) + ")")
            .collect(Collectors.joining(", "));
  }

  /** Definitions are outside transactions here, but one RENAME of two tables is atomic. */
  @Override
  void publish(
      Database database, Connection connection, TableName staged, TableName target, boolean replace)
      throws SQLException {
    if (!replace) {
      database.execute(connection, "RENAME TABLE " + staged + " TO " + target);
      return;
    }
    TableName old = target.temporarySibling();
    database.execute(
        connection, "RENAME TABLE " + target + " TO " + old + ", " + staged + " TO " + target);
    try {
      database.execute(connection, "DROP TABLE " + old);
    } catch (SQLException referredTo) {
      database.execute(
          connection, "RENAME TABLE " + target + " TO " + staged + ", " + old + " TO " + target);
      throw referredTo;
    }
  }
}
