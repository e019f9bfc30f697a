package io.enginesql.bench.worker;

import io.enginesql.sql.EngineSession;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;

/**
 * Writes a million rows to MariaDB and reads them back. The arguments are a JDBC URL, and {@code
 * all} or, for a table that is filled already, {@code read}.
 */
public final class JdbcWorker {
  private static final String ROWS =
      "SELECT id, concat('item ', id) AS name, CAST(id / 100 AS DECIMAL(12, 2)) AS price,"
          + " date_add(DATE'2020-01-01', int(id % 1000)) AS day FROM range(1000000)";
  private static final String COLUMNS = "name VARCHAR(40), price DECIMAL(12, 2), day DATE";

  /** Depends on every value, and means the same to the engines and to the database. */
  private static final String SUMMARY =
      "SELECT concat_ws(' ', count(*), sum(id), sum(length(name)), max(name), sum(price),"
          + " sum(dayofyear(day))) FROM ";

  private final EngineSession session;
  private final Statement database;
  private final Map<String, String> options;

  private JdbcWorker(EngineSession session, Statement database, String url) {
    this.session = session;
    this.database = database;
    // Spark needs the first for the driver's fast inserts. The last makes every row travel.
    options =
        Map.of(
            "rewriteBatchedStatements", "true",
            "batchsize", "10000",
            "url", url,
            "dbtable", "items",
            "pushDownAggregate", "false");
  }

  public static void main(String[] arguments) throws Exception {
    EngineSession.Builder builder =
        EngineSession.builder().master("local[*]").config("spark.ui.enabled", "false");
    try (EngineSession session = builder.getOrCreate();
        Connection connection = DriverManager.getConnection(arguments[0]);
        Statement database = connection.createStatement()) {
      JdbcWorker worker = new JdbcWorker(session, database, arguments[0]);
      if (arguments[1].equals("all")) {
        worker.write("create", "DROP TABLE IF EXISTS items");
        worker.write("append", "CREATE OR REPLACE TABLE items (id BIGINT, " + COLUMNS + ")");
        worker.write(
            "append-keyed",
            "CREATE OR REPLACE TABLE items (id BIGINT PRIMARY KEY, " + COLUMNS + ")");
      }
      worker.read("read", Map.of());
      worker.read(
          "read-ranges",
          Map.of(
              "partitionColumn", "id",
              "lowerBound", "0",
              "upperBound", "1000000",
              "numPartitions", Integer.toString(Runtime.getRuntime().availableProcessors())));
    }
  }

  private void write(String name, String preparation) throws Exception {
    Stopwatch.time(
        name,
        () -> database.execute(preparation),
        () -> session.sql(ROWS).write().format("jdbc").options(options).mode("append").save(),
        () -> List.of(List.of(storedSummary())));
  }

  private void read(String name, Map<String, String> ranges) throws Exception {
    String stored = storedSummary();
    Stopwatch.time(
        name,
        () -> {
          session
              .read()
              .format("jdbc")
              .options(options)
              .options(ranges)
              .load()
              .createOrReplaceTempView("items");
          String read = session.sql(SUMMARY + "items").head().getString(0);
          if (!stored.equals(read)) {
            throw new IllegalStateException("Read " + read + ", but the table holds " + stored);
          }
          return List.of(List.of(stored));
        });
  }

  private String storedSummary() throws SQLException {
    try (ResultSet summary = database.executeQuery(SUMMARY + "items")) {
      summary.next();
      return summary.getString(1);
    }
  }
}
