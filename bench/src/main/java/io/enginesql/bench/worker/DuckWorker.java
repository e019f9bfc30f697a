package io.enginesql.bench.worker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Does in DuckDB what {@link SqlWorker} does for {@code queries} and {@code files}. A query that it
 * cannot parse is left out.
 */
public final class DuckWorker {
  private final Statement statement;

  private DuckWorker(Statement statement) {
    this.statement = statement;
  }

  public static void main(String[] arguments) throws Exception {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      if (arguments[0].equals("queries")) {
        new DuckWorker(statement).queries(Path.of(arguments[1]), Path.of(arguments[2]));
      } else {
        new DuckWorker(statement).files(Path.of(arguments[1]));
      }
    }
  }

  private void queries(Path tables, Path queries) throws Exception {
    for (Path table : SqlWorker.list(tables)) {
      statement.execute(
          "CREATE VIEW " + table.getFileName() + " AS FROM " + quote(table.resolve("*.parquet")));
    }
    for (Path query : SqlWorker.list(queries)) {
      String sql = Files.readString(query).replace('`', '"');
      try (Statement own = statement.getConnection().createStatement()) {
        Stopwatch.time(query.getFileName().toString().replace(".sql", ""), () -> rows(own, sql));
      } catch (SQLException e) {
        System.err.println(
            "DuckDB cannot run "
                + query.getFileName()
                + ": "
                + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      }
    }
  }

  private void files(Path data) throws Exception {
    String columns =
        Stream.of(Files.readString(data.resolve("columns/lineitem")).split(", "))
            .map(column -> "'" + column.replace(" ", "': '") + "'")
            .collect(Collectors.joining(", ", "columns = {", "}"));
    Stopwatch.time(
        "read-csv",
        () ->
            rows(
                statement,
                SqlWorker.SUMMARY
                    + "read_csv("
                    + quote(data.resolve("text/lineitem/*"))
                    + ", delim = '|', header = false, "
                    + columns
                    + ")"));
    Stopwatch.time(
        "read-json",
        () ->
            rows(
                statement,
                SqlWorker.SUMMARY
                    + "read_json("
                    + quote(data.resolve("json/*.json"))
                    + ", "
                    + columns
                    + ")"));
    Path copy = data.resolve("copy.parquet");
    Stopwatch.time(
        "write-parquet",
        () -> {
          statement.execute(
              "COPY (FROM "
                  + quote(data.resolve("parquet/lineitem/*.parquet"))
                  + ") TO "
                  + quote(copy));
          return rows(statement, "SELECT count(*) FROM " + quote(copy));
        });
  }

  private static List<List<?>> rows(Statement source, String sql) throws SQLException {
    List<List<?>> rows = new ArrayList<>();
    try (ResultSet result = source.executeQuery(sql)) {
      int width = result.getMetaData().getColumnCount();
      while (result.next()) {
        List<Object> row = new ArrayList<>();
        for (int column = 1; column <= width; column++) {
          row.add(result.getObject(column));
        }
        rows.add(row);
      }
    }
    return rows;
  }

  private static String quote(Path path) {
    return "'" + path.toString().replace("'", "''") + "'";
  }
}
