package io.enginesql.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs one suite. {@code bench/run} starts it, with the folders and our class path before the suite
 * and the scale.
 */
public final class Benchmark {
  private static final int START_RUNS = 5;
  private static final List<String> SPARK_OPENS =
      Stream.of(
              "java.lang",
              "java.lang.invoke",
              "java.net",
              "java.nio",
              "java.util",
              "java.util.concurrent",
              "sun.nio.ch",
              "sun.util.calendar")
          .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
          .toList();

  private final Path root;
  private final Path work;
  private final String ourClassPath;
  private final String scale;
  private final List<String> workerFlags = new ArrayList<>();

  private Benchmark(String[] arguments) {
    root = Path.of(arguments[0]);
    work = Path.of(arguments[1]);
    ourClassPath = arguments[2];
    scale = arguments.length > 4 ? arguments[4] : "1";
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Benchmark benchmark = new Benchmark(arguments);
    String suite = arguments.length > 3 ? arguments[3] : "";
    boolean right =
        switch (suite) {
          case "tpch", "tpcds" -> {
            Path data = benchmark.data(suite);
            yield benchmark.compare(
                "SqlWorker",
                true,
                "queries",
                data.resolve("parquet").toString(),
                data.resolve("queries").toString());
          }
          case "files" ->
              benchmark.compare("SqlWorker", true, "files", benchmark.data("tpch").toString());
          case "rdd" -> benchmark.compare("RddWorker", false, benchmark.data("tpch").toString());
          case "jdbc" -> benchmark.jdbc();
          case "cluster" -> {
            Path data = benchmark.data("tpch");
            yield benchmark.onCluster(
                "SqlWorker",
                "queries",
                data.resolve("parquet").toString(),
                data.resolve("queries").toString());
          }
          case "scaling" ->
              benchmark.onCluster(
                  "ScalingWorker", benchmark.work.resolve("data/small-files").toString());
          case "start" -> benchmark.start();
          default -> {
            System.err.println(
                "Usage: bench/run tpch|tpcds|files|rdd|jdbc|cluster|scaling|start [SCALE]");
            yield false;
          }
        };
    System.exit(right ? 0 : 1);
  }

  /**
   * Generates the tables once. Spark writes their Parquet, so that no engine reads its own
   * favourite layout.
   */
  private Path data(String suite) throws IOException, InterruptedException {
    Path folder = work.resolve("data").resolve(suite + "-" + scale);
    TpcData data = new TpcData(folder);
    if (!Files.exists(folder.resolve("queries"))) {
      System.err.println("Generating " + folder);
      if (suite.equals("tpch")) {
        data.generateTpch(Double.parseDouble(scale));
      } else {
        data.generateTpcds(Double.parseDouble(scale));
      }
      run(peer("SqlWorker", "convert", folder.toString()));
      data.unpackQueries(work.resolve("queries/spark-sql_2.13-tests.jar"), suite);
    }
    return folder;
  }

  private boolean compare(String worker, boolean withDuckDb, String... arguments)
      throws IOException, InterruptedException {
    List<Timings> peers =
        new ArrayList<>(List.of(Timings.parse("Spark", run(peer(worker, arguments)))));
    if (withDuckDb) {
      peers.add(Timings.parse("DuckDB", run(peer("DuckWorker", arguments))));
    }
    return Timings.parse("engine-sql", run(ours(List.of(), worker, arguments))).report(peers);
  }

  /** Both engines on one cluster of two executors. */
  private boolean onCluster(String worker, String... arguments)
      throws IOException, InterruptedException {
    Path home = Path.of(System.getenv("SPARK_HOME"));
    try (StandaloneCluster cluster = new StandaloneCluster(home, work.resolve("cluster"))) {
      workerFlags.addAll(cluster.driverFlags());
      // Spark does not ship a folder of classes by itself.
      workerFlags.add("-Dspark.executor.extraClassPath=" + work.resolve("theirs"));
      return compare(worker, false, arguments);
    }
  }

  /** Both engines against one MariaDB, and then our reads again in a small heap. */
  private boolean jdbc() throws IOException, InterruptedException {
    try (MariaDb database = new MariaDb()) {
      boolean right = compare("JdbcWorker", false, database.url(), "all");
      run(ours(List.of("-Xmx128m"), "JdbcWorker", database.url(), "read"));
      System.out.println("In a heap of 128 MB, engine-sql's reads give the database's own answer.");
      return right;
    }
  }

  /** A whole process that answers a query over a small file. */
  private boolean start() throws IOException, InterruptedException {
    String query =
        "SELECT store_id, sum(quantity * 1001) FROM json.`"
            + root.resolve("datas/sales.json")
            + "` GROUP BY store_id ORDER BY store_id";
    Timings spark = timeProcess("Spark", peer("SqlWorker", "ask", query));
    return timeProcess(
            "engine-sql", List.of(root.resolve("bin/engine-sql").toString(), "-e", query))
        .report(List.of(spark));
  }

  private Timings timeProcess(String engine, List<String> command)
      throws IOException, InterruptedException {
    long best = Long.MAX_VALUE;
    String printed = "";
    for (int attempt = 0; attempt < START_RUNS; attempt++) {
      long start = System.nanoTime();
      printed = run(command);
      best = Math.min(best, System.nanoTime() - start);
    }
    String totals =
        Pattern.compile("\\d{5,}")
            .matcher(printed)
            .results()
            .map(match -> match.group())
            .collect(Collectors.joining(","));
    return new Timings(engine, Map.of("start", new Timings.Job(best / 1e6, totals)));
  }

  private List<String> ours(List<String> flags, String worker, String... arguments) {
    return java(flags, work.resolve("ours") + File.pathSeparator + ourClassPath, worker, arguments);
  }

  private List<String> peer(String worker, String... arguments) {
    return java(
        SPARK_OPENS,
        work.resolve("theirs") + File.pathSeparator + work.resolve("peers/*"),
        worker,
        arguments);
  }

  private List<String> java(
      List<String> flags, String libraries, String worker, String... arguments) {
    String classPath = libraries + File.pathSeparator + work.resolve("driver/*");
    return Stream.of(
            List.of("java", "-Xmx8g", "-XX:+UseParallelGC"),
            workerFlags,
            flags,
            List.of("-cp", classPath, "io.enginesql.bench.worker." + worker),
            List.of(arguments))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns what the command prints. Its messages go to a log, since Spark has many. */
  private String run(List<String> command) throws IOException, InterruptedException {
    Path log = work.resolve("workers.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("A worker failed. See " + log);
    }
    return printed;
  }
}
