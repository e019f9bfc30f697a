package io.enginesql.source.internal.jdbc;

import io.enginesql.connector.TaskWriter;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** A server that prepares statements counts their parameters in 16 bits. */
  private static final int MOST_PARAMETERS = 32_767;

  /**
   * Even if every byte is escaped, this stays under the smallest usual {@code max_allowed_packet}.
   */
  private static final int MOST_BYTES = 400_000;

  /** No value but text and binary takes more in a statement. */
  private static final int BYTES_PER_VALUE = 45;

  private final Target target;
  private final JdbcValues values;
  private final int batchSize;
  private final boolean joinsRows;
  private final long attempt = UUID.randomUUID().getMostSignificantBits();

  /** By their number of rows, which is a power of two so that a few serve for all batches. */
  private final Map<Integer, PreparedStatement> inserts = new HashMap<>();

  private @Nullable Connection connection;
  private long rows;

  private StagingWriter(Target target) {
    this.target = target;
    values = new JdbcValues(target.database(), target.zone());
    batchSize = target.database().positive("batchsize", 1000);
    joinsRows = target.database().dialect().joinsRows();
  }

  private PreparedStatement insert(int rowCount) throws SQLException {
    Database database = target.database();
    if (connection == null) {
      connection = database.connect();
      database.dialect().prepareToStage(database, connection);
      connection.setAutoCommit(false);
    }
    PreparedStatement insert = inserts.get(rowCount);
    if (insert == null) {
      String row = "(" + "?,".repeat(target.columns().size()) + attempt + ")";
      insert =
          database.prepare(
              connection,
              "INSERT INTO "
                  + target.table()
                  + " ("
                  + database.dialect().quote(target.names())
                  + ", "
                  + ATTEMPT
                  + ") VALUES "
                  + String.join(",", Collections.nCopies(rowCount, row)));
      inserts.put(rowCount, insert);
    }
    return insert;
  }

  /** How many of the rows from {@code start} on the next statement takes. */
  private int rowsThatFit(FlatVector[] vectors, int start, int end) {
    int most = Math.min(Math.min(end - start, batchSize), MOST_PARAMETERS / vectors.length);
    int count = 0;
    for (long bytes = 0; count < most; count++) {
      for (FlatVector vector : vectors) {
        boolean varies = vector instanceof BytesVector && !vector.isNull(start + count);
        bytes += varies ? 10 + vector.getBytes(start + count).length() : BYTES_PER_VALUE;
      }
      if (bytes > MOST_BYTES) {
        break;
      }
    }
    return Integer.highestOneBit(Math.max(1, count));
  }

  @Override
  public void write(Batch batch) {
    FlatVector[] vectors =
        Arrays.stream(batch.columns()).map(Vector::flatten).toArray(FlatVector[]::new);
    try {
      for (int row = 0; row < batch.size(); ) {
        int count = joinsRows ? rowsThatFit(vectors, row, batch.size()) : 1;
        PreparedStatement insert = insert(count);
        int parameter = 1;
        for (int end = row + count; row < end; row++) {
          for (int i = 0; i < vectors.length; i++) {
            values.bind(
                insert,
                parameter++,
                target.columns().get(i),
                target.types().get(i),
                vectors[i],
                row);
          }
        }
        rows += count;
        if (joinsRows) {
          insert.executeUpdate();
          insert.clearParameters();
        } else {
          insert.addBatch();
          if (rows % batchSize == 0) {
            insert.executeBatch();
          }
        }
      }
    } catch (SQLException e) {
      throw target.database().failure("write to", e);
    }
  }

  @Override
  public Result finish() {
    try {
      if (connection != null) {
        if (!joinsRows) {
          insert(1).executeBatch();
        }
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
