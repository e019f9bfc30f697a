import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;

/**
 * Writes a million rows to MariaDB and reads them back, with whichever of engine-sql and Spark is
 * on the class path. The argument is a JDBC URL with a user who may create tables.
 */
public final class JdbcBenchmark {
  private static final int RUNS = 3;

  private JdbcBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    // Spark is given the driver's fast paths, which the engine takes by itself.
    String source =
        " USING jdbc OPTIONS (url '"
            + arguments[0].replace("'", "\\'")
            + "', dbtable 'engine_benchmark', rewriteBatchedStatements 'true',"
            + " useCursorFetch '"
            + isSpark()
            + "', fetchsize '4096')";
    try (AutoCloseable session = openSession();
        Connection connection = DriverManager.getConnection(arguments[0]);
        Statement statement = connection.createStatement()) {
      for (int run = 0; run < RUNS; run++) {
        statement.execute(
            "CREATE TABLE engine_benchmark (id BIGINT, name VARCHAR(40), price DECIMAL(12, 2), day DATE)");
        try {
          sql(session, "CREATE OR REPLACE TEMPORARY VIEW t" + source);
          time(
              session,
              "write",
              "INSERT INTO t SELECT id, concat('item ', id), id / 100, date_add(DATE'2020-01-01', int(id % 1000)) FROM range(1000000)");
          time(session, "read", "SELECT sum(id), max(name), sum(price), max(day) FROM t");
        } finally {
          statement.execute("DROP TABLE engine_benchmark");
        }
      }
    }
  }

  private static boolean isSpark() {
    return JdbcBenchmark.class
            .getClassLoader()
            .getResource("org/apache/spark/sql/SparkSession.class")
        != null;
  }

  private static AutoCloseable openSession() throws ReflectiveOperationException {
    String type =
        isSpark() ? "org.apache.spark.sql.SparkSession" : "io.enginesql.sql.EngineSession";
    System.setProperty("spark.master", "local[2]");
    System.setProperty("spark.ui.enabled", "false");
    System.setProperty("spark.driver.host", "127.0.0.1");
    Object builder = Class.forName(type).getMethod("builder").invoke(null);
    return (AutoCloseable) builder.getClass().getMethod("getOrCreate").invoke(builder);
  }

  private static List<?> sql(Object session, String text) throws ReflectiveOperationException {
    Object rows = session.getClass().getMethod("sql", String.class).invoke(session, text);
    return (List<?>) rows.getClass().getMethod("collectAsList").invoke(rows);
  }

  private static void time(Object session, String name, String text)
      throws ReflectiveOperationException {
    long start = System.nanoTime();
    List<?> rows = sql(session, text);
    System.out.printf("%-5s %6d ms %s%n", name, (System.nanoTime() - start) / 1_000_000, rows);
  }
}
