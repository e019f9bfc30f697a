package io.enginesql.bench.worker;

import io.enginesql.core.Row;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs one part of a benchmark through SQL. The arguments are one of: {@code queries TABLES
 * QUERIES}, {@code files DATA}, {@code convert DATA} and {@code ask SQL}.
 */
public final class SqlWorker {
  /** Reads every column of lineitem, and gives one row. */
  static final String SUMMARY =
      "SELECT count(*), max(l_orderkey), max(l_partkey), max(l_suppkey), max(l_linenumber), sum(l_quantity), sum(l_extendedprice), sum(l_discount), sum(l_tax), "
          + "max(l_returnflag), max(l_linestatus), max(l_shipdate), max(l_commitdate), max(l_receiptdate), max(l_shipinstruct), max(l_shipmode), max(l_comment) FROM ";

  private final EngineSession session;

  private SqlWorker(EngineSession session) {
    this.session = session;
  }

  public static void main(String[] arguments) throws Exception {
    EngineSession.Builder builder =
        EngineSession.builder()
            .master(System.getProperty("spark.master", "local[*]"))
            .config("spark.ui.enabled", "false")
            .config("spark.sql.session.timeZone", "UTC")
            .config(
                "spark.sql.shuffle.partitions",
                Integer.toString(2 * Runtime.getRuntime().availableProcessors()));
    try (EngineSession session = builder.getOrCreate()) {
      SqlWorker worker = new SqlWorker(session);
      switch (arguments[0]) {
        case "queries" -> worker.queries(Path.of(arguments[1]), Path.of(arguments[2]));
        case "files" -> worker.files(Path.of(arguments[1]));
        case "convert" -> worker.convert(Path.of(arguments[1]));
        default -> System.out.println(worker.rows(arguments[1]));
      }
    }
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  private void queries(Path tables, Path queries) throws Exception {
    for (Path table : list(tables)) {
      session
          .read()
          .parquet(table.toString())
          .createOrReplaceTempView(table.getFileName().toString());
    }
    for (Path query : list(queries)) {
      String sql = Files.readString(query);
      Stopwatch.time(query.getFileName().toString().replace(".sql", ""), () -> rows(sql));
    }
  }

  private void files(Path data) throws Exception {
    String columns = Files.readString(data.resolve("columns/lineitem"));
    text(data, "lineitem").createOrReplaceTempView("as_csv");
    session
        .read()
        .schema(columns)
        .json(data.resolve("json").toString())
        .createOrReplaceTempView("as_json");
    Stopwatch.time("read-csv", () -> rows(SUMMARY + "as_csv"));
    Stopwatch.time("read-json", () -> rows(SUMMARY + "as_json"));
    String copy = data.resolve("copy").toString();
    Stopwatch.time(
        "write-parquet",
        () -> {
          session
              .read()
              .parquet(data.resolve("parquet/lineitem").toString())
              .write()
              .mode("overwrite")
              .parquet(copy);
          return rows("SELECT count(*) FROM parquet.`" + copy + "`");
        });
  }

  private void convert(Path data) throws IOException {
    for (Path table : list(data.resolve("text"))) {
      String name = table.getFileName().toString();
      text(data, name)
          .write()
          .mode("overwrite")
          .parquet(data.resolve("parquet").resolve(name).toString());
    }
    if (Files.exists(data.resolve("text/lineitem"))) {
      text(data, "lineitem")
          .limit(2_000_000)
          .repartition(4)
          .write()
          .mode("overwrite")
          .json(data.resolve("json").toString());
    }
  }

  private Dataset<Row> text(Path data, String table) throws IOException {
    return session
        .read()
        .schema(Files.readString(data.resolve("columns").resolve(table)))
        .option("sep", "|")
        .csv(data.resolve("text").resolve(table).toString());
  }

  private List<List<?>> rows(String sql) {
    return session.sql(sql).collectAsList().stream()
        .<List<?>>map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toList())
        .toList();
  }
}
