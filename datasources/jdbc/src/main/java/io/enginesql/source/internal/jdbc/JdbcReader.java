package io.enginesql.source.internal.jdbc;

import io.enginesql.connector.BatchSplitReader;
import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.core.error.SqlException;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.io.Serializable;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Streams the result of one query into batches. */
final class JdbcReader extends BatchSplitReader {
  /** A column of a result, and the SQL that gives it. */
  record Selected(String sql, JdbcColumn column) implements Serializable {}

  /**
   * One task's share of a scan. Without columns, the database only counts the rows.
   *
   * @param ending the clauses after WHERE
   */
  record Query(
      Database database,
      List<Selected> columns,
      Condition condition,
      String ending,
      ZoneId zone,
      int batchRows)
      implements Split {
    @Override
    public SplitReader open() {
      try {
        return new JdbcReader(this);
      } catch (SQLException e) {
        throw database.failure("read", e);
      }
    }

    String sql() {
      String selected =
          columns.isEmpty()
              ? "COUNT(*)"
              : columns.stream().map(Selected::sql).collect(Collectors.joining(", "));
      return "SELECT "
          + selected
          + " FROM "
          + database.relation()
          + " WHERE "
          + condition.sql()
          + ending;
    }
  }

  private final Query query;
  private final JdbcValues values;
  private final Connection connection;
  private @Nullable ResultSet rows;
  private long counted;
  private boolean ended;

  private JdbcReader(Query query) throws SQLException {
    this.query = query;
    values = new JdbcValues(query.database(), query.zone());
    connection = query.database().connect();
  }

  static void initialize(Database database, Connection connection) throws SQLException {
    String statement = database.options().get("sessionInitStatement");
    if (statement != null) {
      database.execute(connection, statement);
    }
  }

  private ResultSet start() throws SQLException {
    Database database = query.database();
    // PostgreSQL streams only within a transaction.
    connection.setAutoCommit(false);
    initialize(database, connection);
    PreparedStatement statement = database.prepare(connection, query.sql());
    statement.setFetchSize(database.dialect().fetchSize(database));
    int index = 1;
    for (Object value : query.condition().values()) {
      database.dialect().bind(statement, index++, value);
    }
    return statement.executeQuery();
  }

  @Override
  protected @Nullable Batch nextBatch() {
    try {
      if (rows == null) {
        rows = start();
      }
      Batch batch = query.columns().isEmpty() ? nextCounted(rows) : nextRows(rows);
      return batch.size() == 0 ? null : batch;
    } catch (SQLException e) {
      throw query.database().failure("read", e);
    }
  }

  private Batch nextCounted(ResultSet count) throws SQLException {
    if (!ended && count.next()) {
      counted = count.getLong(1);
      ended = !count.next();
    }
    int size = (int) Math.min(counted, query.batchRows());
    counted -= size;
    return new Batch(new Vector[0], size);
  }

  private Batch nextRows(ResultSet result) throws SQLException {
    List<Selected> columns = query.columns();
    VectorBuilder[] builders = new VectorBuilder[columns.size()];
    Arrays.setAll(
        builders, i -> VectorBuilder.of(columns.get(i).column().type(), query.batchRows()));
    int size = 0;
    while (size < query.batchRows() && !ended) {
      ended = !result.next();
      if (!ended) {
        for (int i = 0; i < builders.length; i++) {
          readValue(result, i, builders[i]);
        }
        size++;
      }
    }
    return new Batch(
        Arrays.stream(builders).map(VectorBuilder::build).toArray(Vector[]::new), size);
  }

  private void readValue(ResultSet result, int position, VectorBuilder builder) {
    JdbcColumn column = query.columns().get(position).column();
    try {
      values.read(result, position + 1, column, builder);
    } catch (SQLException e) {
      throw query.database().failure("read the column `" + column.name() + "` of", e);
    } catch (ArithmeticException | DateTimeException e) {
      throw new SqlException(
          "FAILED_JDBC.UNCLASSIFIED",
          "The column `"
              + column.name()
              + "` of "
              + query.database().label()
              + " has a value that "
              + column.type().sql()
              + " cannot hold. Give it another type with the option `customSchema`.",
          e);
    }
  }

  @Override
  public void close() {
    try {
      if (ended) {
        try (connection) {
          connection.commit();
        }
      } else {
        query.database().dialect().abandon(connection);
      }
    } catch (SQLException e) {
      // Either every wanted row has arrived, or the read has failed with an error of its own.
      LoggerFactory.getLogger("io.enginesql")
          .debug(query.database().failure("close", e).getMessage());
    }
  }
}
