package io.enginesql.source.jdbc;

import io.enginesql.connector.TaskWriter;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Inserts one attempt's rows into the staging table, each marked with the attempt's number. */
final class StagingWriter implements TaskWriter {
  /** The staging table's extra column. */
  static final String ATTEMPT = "engine_attempt";

  /** The staging table, with the column for each of the types that batches hold. */
  record Target(
      Database database,
      TableName table,
      List<JdbcColumn> columns,
      List<DataType> types,
      ZoneId zone)
      implements TaskWriter.Factory {
    @Override
    public TaskWriter open(int partition) {
      return new StagingWriter(this);
    }

    List<String> names() {
      return columns.stream().map(JdbcColumn::name).toList();
    }
  }

  record Staged(long attempt, long rows) implements TaskWriter.Result {}

  private final Target target;
  private final JdbcValues values;
  private final int batchSize;
  private final long attempt = UUID.randomUUID().getMostSignificantBits();
  private @Nullable Connection connection;
  private @Nullable PreparedStatement insert;
  private long rows;

  private StagingWriter(Target target) {
    this.target = target;
    values = new JdbcValues(target.database(), target.zone());
    batchSize = target.database().positive("batchsize", 1000);
  }

  private PreparedStatement start() throws SQLException {
    Database database = target.database();
    connection = database.connect();
    database.dialect().prepareToStage(database, connection);
    connection.setAutoCommit(false);
    return database.prepare(
        connection,
        "INSERT INTO "
            + target.table()
            + " ("
            + database.dialect().quote(target.names())
            + ", "
            + ATTEMPT
            + ") VALUES ("
            + "?, ".repeat(target.columns().size())
            + attempt
            + ")");
  }

  @Override
  public void write(Batch batch) {
    FlatVector[] vectors =
        Arrays.stream(batch.columns()).map(Vector::flatten).toArray(FlatVector[]::new);
    try {
      if (insert == null) {
        insert = start();
      }
      for (int row = 0; row < batch.size(); row++) {
        for (int i = 0; i < vectors.length; i++) {
          values.bind(
              insert, i + 1, target.columns().get(i), target.types().get(i), vectors[i], row);
        }
        insert.addBatch();
        if (++rows % batchSize == 0) {
          insert.executeBatch();
        }
      }
    } catch (SQLException e) {
      throw target.database().failure("write to", e);
    }
  }

  @Override
  public Result finish() {
    try {
      if (insert != null && connection != null) {
        insert.executeBatch();
        connection.commit();
        connection.close();
        connection = null;
      }
      return new Staged(attempt, rows);
    } catch (SQLException e) {
      throw target.database().failure("write to", e);
    }
  }

  @Override
  public void close() {
    try {
      if (connection != null) {
        target.database().dialect().abandon(connection);
      }
    } catch (SQLException e) {
      throw target.database().failure("write to", e);
    }
  }
}
