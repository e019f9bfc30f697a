package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Real Spark and the engine share a metastore, and each reads what the other made. */
class SparkExchangeTest extends SessionTest {
  private static final String RUNNER =
      """
      public class Runner {
        public static void main(String[] statements) {
          var spark = org.apache.spark.sql.SparkSession.builder().enableHiveSupport().getOrCreate();
          for (String statement : statements) {
            spark.sql(statement).collectAsList().forEach(row -> System.out.println("row: " + row.mkString("|")));
          }
          spark.stop();
          System.exit(0);
        }
      }
      """;

  private static final String ROWS =
      "SELECT * FROM VALUES (1, '甲', 1.25BD, TIMESTAMP'2024-03-01 12:00:00.5', array('a', 'b'), 'x y'),"
          + " (2, NULL, NULL, NULL, NULL, 'z') v(Id, word, price, seen, tags, p)";
  private static final List<String> EXPECTED =
      List.of("{1, 甲, 1.25, 2024-03-01 12:00:00.5, [a, b], x y}", "{2, null, null, null, null, z}");
  private static final List<String> FORMATS =
      List.of(
          "USING parquet",
          "USING json",
          "STORED AS PARQUET",
          "STORED AS ORC",
          "STORED AS TEXTFILE",
          "STORED AS SEQUENCEFILE");

  @Override
  Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>(HiveContract.catalog(Servers.METASTORE_2));
    // Spark takes the timestamps of Hive's formats to be in its JVM's zone.
    settings.put("spark.sql.session.timeZone", ZoneId.systemDefault().getId());
    return settings;
  }

  private static List<String> creation(String database) {
    List<String> statements =
        new ArrayList<>(List.of("CREATE DATABASE " + database, "USE " + database));
    for (int i = 0; i < FORMATS.size(); i++) {
      statements.add(
          "CREATE TABLE t" + i + " " + FORMATS.get(i) + " PARTITIONED BY (p) AS " + ROWS);
    }
    statements.add("CREATE VIEW t" + FORMATS.size() + " AS SELECT * FROM t0");
    statements.add("ANALYZE TABLE t0 COMPUTE STATISTICS FOR COLUMNS Id, price, seen");
    return statements;
  }

  /** Each table's rows as text, after its number. */
  private static String query(String database) {
    return IntStream.rangeClosed(0, FORMATS.size())
        .mapToObj(i -> "SELECT " + i + ", string(struct(*)) FROM " + database + ".t" + i)
        .collect(Collectors.joining(" UNION ALL "));
  }

  private static List<String> expected() {
    return IntStream.rangeClosed(0, FORMATS.size())
        .boxed()
        .flatMap(i -> EXPECTED.stream().map(row -> i + "|" + row))
        .toList();
  }

  private List<String> inSpark(List<String> statements) throws Exception {
    Server spark = new Server("spark");
    List<String> arguments = new ArrayList<>();
    for (String name : List.of("java.net", "java.util", "sun.nio.ch", "sun.util.calendar")) {
      arguments.add("--add-opens=java.base/" + name + "=ALL-UNNAMED");
    }
    arguments.addAll(
        List.of(
            "-Dfile.encoding=UTF-8",
            "-Duser.timezone=" + ZoneId.systemDefault().getId(),
            "-Dspark.master=local[1]",
            "-Dspark.log.level=ERROR",
            "-Dspark.ui.enabled=false",
            "-Dspark.driver.host=" + Server.HOST,
            "-Dspark.driver.bindAddress=" + Server.HOST,
            "-Dspark.sql.shuffle.partitions=1",
            "-Dspark.sql.warehouse.dir=" + scratch.resolve("spark"),
            "-Dspark.hadoop.hive.exec.dynamic.partition.mode=nonstrict",
            "-Dspark.hadoop.hive.exec.scratchdir=" + spark.folder.resolve("scratch"),
            "-Dspark.hadoop.hive.metastore.uris=" + Servers.METASTORE_2.url(),
            Files.writeString(spark.folder.resolve("Runner.java"), RUNNER).toString()));
    arguments.addAll(statements);
    spark.startJava("hive2", arguments);
    return spark
        .output()
        .lines()
        .filter(line -> line.startsWith("row: "))
        .map(line -> line.substring(5))
        .toList();
  }

  @Test
  void eachReadsTheOthersTablesViewsAndStatistics() throws Exception {
    creation("ours").forEach(this::sql);
    List<String> statements = new ArrayList<>(creation("sparks"));
    statements.addAll(
        List.of(
            query("ours"), "DESCRIBE EXTENDED ours.t0 price", "DESCRIBE EXTENDED ours.t0 seen"));
    List<String> printed = inSpark(statements);
    assertThat(printed.subList(0, expected().size()))
        .containsExactlyInAnyOrderElementsOf(expected());
    assertThat(printed).contains("max|1.25", "num_nulls|1");

    assertThat(sql(query("sparks"))).containsExactlyInAnyOrderElementsOf(expected());
    assertThat(sql("DESCRIBE EXTENDED sparks.t0 Id")).contains("max|2", "distinct_count|2");
    assertThat(sql("DESCRIBE EXTENDED sparks.t0").toString()).contains("bytes, 2 rows");
  }
}
