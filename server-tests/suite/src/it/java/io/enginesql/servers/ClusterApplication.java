package io.enginesql.servers;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.Tuple2;
import io.enginesql.sql.EngineSession;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.UDF1;
import io.enginesql.udf.UDF3;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** What the tests submit to clusters. Arguments: a scenario, the input, and the output folder. */
public final class ClusterApplication {
  static final int ROWS = 200_000;

  private ClusterApplication() {}

  public static void main(String[] arguments) {
    try (EngineSession session = EngineSession.builder().getOrCreate()) {
      List<String> lines =
          switch (arguments[0]) {
            case "answers" -> answers(session, arguments[1], arguments[2] + "-table");
            case "losses" -> losses(session, arguments[1], arguments[2] + "-table");
            case "straggler" -> straggler(session, arguments[1], arguments[2] + "-table");
            case "pause" -> pause(session, arguments[1]);
            default -> throw new IllegalStateException("This application fails on purpose.");
          };
      session.sparkContext().parallelize(lines, 1).saveAsTextFile(arguments[2]);
    }
  }

  /** Word count, π, and SQL over a table that it writes. */
  static List<String> answers(EngineSession session, String text, String table) {
    EngineContext context = session.sparkContext();
    List<String> lines = new ArrayList<>();
    context
        .textFile(text, 3)
        .flatMap(line -> List.of(line.split(" ")).iterator())
        .mapToPair(word -> new Tuple2<>(word, 1))
        .reduceByKey(Integer::sum)
        .sortByKey()
        .collect()
        .forEach(count -> lines.add(count.toString()));
    long inside =
        context
            .range(0, 1_000_000, 1, 4)
            .filter(point -> Math.hypot(point / 1000, point % 1000) < 1000)
            .count();
    lines.add("pi " + inside * 4 / 1e6);

    session.range(ROWS).selectExpr("id", "id % 7 AS day").write().partitionBy("day").parquet(table);
    session.read().parquet(table).createOrReplaceTempView("sales");
    lines.addAll(
        rows(
            session,
            """
            SELECT a.day, count(DISTINCT b.id % 1000), sum(b.id), rank() OVER (ORDER BY sum(b.id))
            FROM sales a JOIN sales b ON a.id = b.id * 3 GROUP BY a.day ORDER BY a.day"""));
    lines.add("setting " + session.conf().get("spark.sql.session.timeZone"));
    return lines;
  }

  /**
   * Kills an executor in the middle of a shuffle, and another in the middle of a write. Each leaves
   * a file in the folder, so that it happens once; embedded, the files are there already.
   */
  static List<String> losses(EngineSession session, String marks, String table) {
    session
        .udf()
        .register(
            "kill_at",
            (UDF3<Long, Long, String, Long>)
                (value, fatal, mark) -> {
                  if (value.equals(fatal) && new File(marks, mark).createNewFile()) {
                    Runtime.getRuntime().halt(137);
                  }
                  return value;
                },
            DataTypes.LongType);
    session.sql(
        "CACHE TABLE dimension AS SELECT id % 50000 AS id, count(*) AS n FROM range(100000) GROUP BY 1");
    session.range(0, ROWS, 1, 6).repartition(4).createOrReplaceTempView("facts");
    String joined = "(SELECT f.id, n FROM facts f JOIN dimension d ON f.id % 50000 = d.id)";
    List<String> lines =
        new ArrayList<>(
            rows(
                session,
                "SELECT count(*), sum(n), sum(id) FROM (SELECT kill_at(id, 150000L, 'shuffle') AS id, sum(n) AS n FROM "
                    + joined
                    + " GROUP BY 1)"));
    session
        .sql("SELECT kill_at(id, 190000L, 'write') AS id, n FROM " + joined)
        .write()
        .parquet(table);
    lines.addAll(
        rows(session, "SELECT count(*), count(DISTINCT id), sum(n) FROM parquet.`" + table + "`"));
    return lines;
  }

  /**
   * One task stalls in the middle of its file, so that only a speculative copy can end the write.
   */
  static List<String> straggler(EngineSession session, String marks, String table) {
    session
        .udf()
        .register(
            "stall",
            (UDF1<Long, Long>)
                id -> {
                  if (id == ROWS - 1 && new File(marks, "stalled").createNewFile()) {
                    Thread.sleep(Long.MAX_VALUE);
                  }
                  return id;
                },
            DataTypes.LongType);
    session.range(0, ROWS, 1, 4).selectExpr("stall(id) AS id").write().csv(table);
    return rows(session, "SELECT count(*), count(DISTINCT _c0) FROM csv.`" + table + "`");
  }

  /** Stops between the two sides of a shuffle, until a file named "resume" is in the folder. */
  static List<String> pause(EngineSession session, String marks) {
    RDD<String> sums =
        session
            .sparkContext()
            .range(0, ROWS, 1, 4)
            .mapToPair(value -> new Tuple2<>(value % 5, value))
            .reduceByKey(Long::sum, 3)
            .map(
                sum -> {
                  new File(marks, "paused").createNewFile();
                  while (!new File(marks, "resume").exists()) {
                    Thread.sleep(100);
                  }
                  return sum.toString();
                });
    return sums.collect().stream().sorted().toList();
  }

  private static List<String> rows(EngineSession session, String query) {
    return session.sql(query).collectAsList().stream().map(row -> row.mkString("|")).toList();
  }
}
