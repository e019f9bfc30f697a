package io.enginesql.source.internal.jdbc;

import io.enginesql.connector.TableWrite;
import io.enginesql.connector.TaskWriter;
import io.enginesql.connector.WriteRequest;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.SaveMode;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Tasks fill a staging table beside the target. The commit then gives it the target's name, or
 * copies its rows into the target in one transaction.
 */
final class JdbcWrite implements TableWrite {
  private enum Action {
    CREATE,
    REPLACE,
    APPEND,
    REFILL
  }

  private final Database database;
  private final Dialect dialect;
  private final TableName target;
  private final Action action;
  private final List<String> keys;
  private final StagingWriter.Target staging;

  static Optional<TableWrite> begin(Database database, WriteRequest request) {
    if (!request.partitionColumns().isEmpty()) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION", "The source jdbc has no partition columns.");
    }
    TableName target = TableName.of(database);
    try (Connection connection = database.connect()) {
      List<JdbcColumn> existing = existingColumns(database, connection, target);
      if (!existing.isEmpty() && request.mode() == SaveMode.Ignore) {
        return Optional.empty();
      }
      if (!existing.isEmpty() && request.mode() == SaveMode.ErrorIfExists) {
        throw new AnalysisException(
            "TABLE_OR_VIEW_ALREADY_EXISTS", "The database has a table " + target + " already.");
      }
      return Optional.of(new JdbcWrite(database, connection, target, existing, request));
    } catch (SQLException e) {
      throw database.failure("write to", e);
    }
  }

  private static List<JdbcColumn> existingColumns(
      Database database, Connection connection, TableName table) throws SQLException {
    try {
      return JdbcColumn.describe(database, connection, table.toString());
    } catch (SQLException e) {
      if (database.dialect().isMissingTable(e)) {
        return List.of();
      }
      throw e;
    }
  }

  private JdbcWrite(
      Database database,
      Connection connection,
      TableName target,
      List<JdbcColumn> existing,
      WriteRequest request)
      throws SQLException {
    this.database = database;
    this.target = target;
    dialect = database.dialect();
    if (existing.isEmpty()) {
      action = Action.CREATE;
    } else if (request.mode() == SaveMode.Append) {
      action = Action.APPEND;
    } else {
      action = database.options().flag("truncate", false) ? Action.REFILL : Action.REPLACE;
    }
    List<StructField> fields = List.of(request.schema().fields());
    // Refuses the types that no table can take, also when none is created.
    fields.stream()
        .filter(field -> field.dataType().kind() != TypeKind.NULL)
        .forEach(field -> dialect.typeName(field, false));
    List<JdbcColumn> columns =
        fields.stream()
            .map(
                field ->
                    copiesRows()
                        ? JdbcColumn.find(existing, field.name(), database)
                        : JdbcColumn.of(field.name(), field.dataType()))
            .toList();
    keys = upsertKeys(columns);
    TableName table = target.temporarySibling();
    if (copiesRows()) {
      dialect.checkTarget(database, connection, target, keys);
      database.execute(
          connection,
          likeTarget(table, dialect.scratchTableOptions(database, connection), columns));
    } else {
      database.execute(connection, newTable(table, fields, columns));
      columns =
          JdbcColumn.describe(database, connection, table.toString()).subList(0, fields.size());
    }
    staging =
        new StagingWriter.Target(
            database,
            table,
            List.copyOf(columns),
            Types.fieldTypes(request.schema()),
            request.settings().zone());
  }

  private boolean copiesRows() {
    return action == Action.APPEND || action == Action.REFILL;
  }

  private List<String> upsertKeys(List<JdbcColumn> columns) {
    if (database.options().flag("upsert", false) != database.options().has("upsertKeyColumns")) {
      throw Database.invalid("The options `upsert` and `upsertKeyColumns` go together.");
    }
    return Stream.ofNullable(database.options().get("upsertKeyColumns"))
        .flatMap(names -> Stream.of(names.split(",", -1)))
        .map(name -> JdbcColumn.find(columns, name.trim(), database).name())
        .toList();
  }

  /** The outer join makes every column nullable, so that the target alone judges the nulls. */
  private String likeTarget(TableName table, String options, List<JdbcColumn> columns) {
    return "CREATE TABLE "
        + table
        + options
        + " AS SELECT "
        + dialect.quote(columns.stream().map(JdbcColumn::name).toList())
        + ", "
        + StagingWriter.ATTEMPT
        + " FROM (SELECT "
        + Long.MAX_VALUE
        + " AS "
        + StagingWriter.ATTEMPT
        + ") engine_one LEFT JOIN "
        + target
        + " ON 1 = 0 WHERE 1 = 0";
  }

  private String newTable(TableName table, List<StructField> fields, List<JdbcColumn> columns) {
    Map<String, StructField> chosen = new HashMap<>();
    String types = database.options().get("createTableColumnTypes");
    if (types != null) {
      for (StructField field : StructType.fromDDL(types).fields()) {
        chosen.put(JdbcColumn.find(columns, field.name(), database).name(), field);
      }
    }
    StringBuilder sql = new StringBuilder("CREATE TABLE " + table + " (");
    for (StructField field : fields) {
      String type =
          dialect.typeName(chosen.getOrDefault(field.name(), field), keys.contains(field.name()));
      sql.append(dialect.quote(field.name())).append(' ').append(type).append(", ");
    }
    return sql
        + StagingWriter.ATTEMPT
        + " BIGINT) "
        + dialect.tableOptions(database.options().text("createTableOptions", ""));
  }

  @Override
  public TaskWriter.Factory writers() {
    return staging;
  }

  @Override
  public boolean needsSingleTask() {
    return database.options().number("numPartitions", 0) == 1;
  }

  @Override
  public void commit(List<TaskWriter.Result> results) {
    try (Connection connection = database.connect()) {
      keepOnly(connection, results);
      if (!copiesRows()) {
        database.execute(
            connection, "ALTER TABLE " + staging.table() + " DROP COLUMN " + StagingWriter.ATTEMPT);
        if (!keys.isEmpty()) {
          database.execute(
              connection,
              "ALTER TABLE " + staging.table() + " ADD PRIMARY KEY (" + dialect.quote(keys) + ")");
        }
      }
      connection.setAutoCommit(false);
      try {
        if (copiesRows()) {
          copy(connection, results);
        } else {
          dialect.publish(database, connection, staging.table(), target, action == Action.REPLACE);
        }
      } catch (SQLException | RuntimeException e) {
        dialect.abandon(connection);
        throw e;
      }
      connection.commit();
    } catch (SQLException e) {
      throw database.failure("write to", e);
    }
    if (copiesRows()) {
      dropStaging();
    }
  }

  /** Discards the rows of attempts that stored them, but whose results did not count. */
  private void keepOnly(Connection connection, List<TaskWriter.Result> results)
      throws SQLException {
    long expected = results.stream().mapToLong(TaskWriter.Result::rows).sum();
    if (count(connection, staging.table().toString()) != expected) {
      database.execute(
          connection, "DELETE FROM " + staging.table() + " WHERE NOT " + isOf(results));
      if (count(connection, staging.table().toString()) != expected) {
        throw new SQLException(
            "the staging table does not hold the " + expected + " rows that were sent.", "40000");
      }
    }
    if (!keys.isEmpty()) {
      String key = dialect.quote(keys);
      long repeated =
          count(
              connection,
              "(SELECT "
                  + key
                  + " FROM "
                  + staging.table()
                  + " GROUP BY "
                  + key
                  + " HAVING COUNT(*) > 1) engine_repeated");
      if (repeated > 0) {
        throw new SQLException(
            "the rows to upsert repeat " + repeated + " of the values of " + keys + ".", "21000");
      }
    }
  }

  /** The condition for the rows of these attempts. */
  private static String isOf(List<TaskWriter.Result> results) {
    return results.stream()
        .map(result -> ", " + ((StagingWriter.Staged) result).attempt())
        .collect(Collectors.joining("", "(" + StagingWriter.ATTEMPT + " IN (0", "))"));
  }

  private long count(Connection connection, String relation) throws SQLException {
    try (PreparedStatement statement =
            database.prepare(connection, "SELECT COUNT(*) FROM " + relation);
        ResultSet result = statement.executeQuery()) {
      result.next();
      return result.getLong(1);
    }
  }

  /**
   * An attempt that was given up may still be adding rows, so only those of the results are taken.
   */
  private void copy(Connection connection, List<TaskWriter.Result> results) throws SQLException {
    dialect.beStrict(database, connection);
    if (action == Action.REFILL) {
      // TRUNCATE could not be undone in MySQL.
      database.execute(connection, "DELETE FROM " + target);
    }
    String names = dialect.quote(staging.names());
    database.execute(
        connection,
        "INSERT INTO "
            + target
            + " ("
            + names
            + ") SELECT "
            + names
            + " FROM "
            + staging.table()
            + " WHERE "
            + isOf(results)
            + (keys.isEmpty() ? "" : dialect.upsertClause(target, keys, staging.names())));
  }

  @Override
  public void abort() {
    dropStaging();
  }

  /** A failure here must hide neither the write's success nor its own error. */
  private void dropStaging() {
    try (Connection connection = database.connect()) {
      database.execute(connection, "DROP TABLE " + staging.table());
    } catch (SQLException e) {
      LoggerFactory.getLogger("io.enginesql")
          .warn(
              database
                  .failure("drop " + staging.table() + ", the staging table of", e)
                  .getMessage());
    }
  }
}
