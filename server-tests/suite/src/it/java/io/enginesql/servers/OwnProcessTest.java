package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.sql.EngineSession;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What depends on a program's heap, class path or environment. */
class OwnProcessTest {
  @TempDir Path folder;

  /** Runs statements, and prints their rows. */
  public static void main(String[] statements) {
    try (EngineSession session = EngineSession.builder().master("local[2]").getOrCreate()) {
      for (String statement : statements) {
        session.sql(statement).collectAsList().forEach(System.out::println);
      }
    }
  }

  private static Stream<String> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator));
  }

  private String run(String setting, Stream<String> classPath, String... statements)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Server.JAVA,
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-D" + setting,
                "-cp",
                classPath.collect(Collectors.joining(File.pathSeparator)),
                OwnProcessTest.class.getName()));
    command.addAll(List.of(statements));
    Path output = folder.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("HADOOP_CONF_DIR", folder.resolve("hadoop").toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output);
  }

  @Test
  void readsAMillionRowsInASmallHeapWithADriverFromAnAddedJar()
      throws IOException, InterruptedException {
    String driver =
        classPath().filter(jar -> jar.contains("mysql-connector")).findFirst().orElseThrow();
    String output =
        run(
            "spark.app.name=small",
            classPath().filter(jar -> !jar.equals(driver)),
            "ADD JAR '" + driver + "'",
            "CREATE TEMPORARY VIEW t USING jdbc OPTIONS (url '%s', user '%s', password '%s', query \"%s\")"
                .formatted(
                    Servers.MARIADB.url(),
                    Servers.USER,
                    Servers.PASSWORD,
                    "SELECT seq, REPEAT('x', 200) AS text FROM seq_1_to_1000000"),
            "SELECT sum(seq), sum(length(text)) FROM t");
    assertThat(output).contains("[500000500000,200000000]");
  }

  @Test
  void namesTheFlagsThatHivesClassesNeed() throws IOException, InterruptedException {
    assertThat(
            run(
                "spark.app.name=closed",
                classPath(),
                "CREATE TEMPORARY FUNCTION f AS 'org.apache.hadoop.hive.ql.udf.UDFSubstr'"))
        .contains("--add-opens=java.base/java.net=ALL-UNNAMED");
  }

  @Test
  void siteFilesNameTheClusterAndTheMetastore() throws IOException, InterruptedException {
    Server.writeSiteFile(
        folder.resolve("hadoop/core-site.xml"), "fs.defaultFS=" + Servers.HDFS.url());
    Server.writeSiteFile(
        folder.resolve("conf/hive-site.xml"), "hive.metastore.uris=" + Servers.METASTORE.url());
    String output =
        run(
            "spark.sql.catalogImplementation=hive",
            classPath(),
            "CREATE TABLE on_hdfs STORED AS PARQUET PARTITIONED BY (p) LOCATION '/site' AS SELECT 1 AS id, 2 AS p",
            "INSERT INTO on_hdfs VALUES (3, 4)",
            "SELECT sum(id), sum(p) FROM on_hdfs");
    assertThat(output).contains("[4,6]");
    String partition = Servers.HDFS.url() + "/site/p=4";
    assertThat(FileSystem.of(partition, Map.of()).exists(partition)).isTrue();
  }
}
