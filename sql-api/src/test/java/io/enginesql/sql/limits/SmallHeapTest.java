package io.enginesql.sql.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Data that is larger than a heap of 128 MB gives the right answer, or advice. */
class SmallHeapTest {
  @TempDir Path folder;

  @Test
  void whatCannotFitFailsWithAdviceAndTheSessionGoesOn() throws IOException {
    Path bomb = folder.resolve("one-line.csv.gz");
    try (OutputStream output = new GZIPOutputStream(Files.newOutputStream(bomb))) {
      byte[] megabyte = "x".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
      for (int written = 0; written < 130; written++) {
        output.write(megabyte);
      }
    }
    Map<String, String> advice =
        Map.of(
            "SELECT id, string(id) FROM range(100000000)",
            "toLocalIterator()",
            "SELECT size(collect_list(string(id))) FROM range(20000000)",
            "-Xmx",
            "SELECT length(replace(repeat('a', 20000), 'a', repeat('b', 20000)))",
            "-Xmx",
            "SELECT max(upper(repeat(string(id), 100000))) FROM range(5000)",
            "engine.sql.batchRows",
            "SELECT * FROM csv.`" + bomb + "`",
            "RECORD_TOO_LONG");
    try (OtherProcess small = start()) {
      for (Map.Entry<String, String> query : new TreeMap<>(advice).entrySet()) {
        assertThat(small.answer(query.getKey())).as(query.getKey()).contains(query.getValue());
        assertThat(small.answer("SELECT count(DISTINCT id % 7) FROM range(99)")).isEqualTo("[[7]]");
      }
    }
  }

  @Test
  void manyLargeValuesPassThroughEveryOperator() throws IOException {
    // 4,000 values of 48 kB.
    Path documents = folder.resolve("documents.json.gz");
    try (OutputStream output = new GZIPOutputStream(Files.newOutputStream(documents))) {
      for (int id = 0; id < 4000; id++) {
        String line =
            "{\"id\":" + id + ",\"s\":\"" + String.valueOf(1000 + id).repeat(12_000) + "\"}\n";
        output.write(line.getBytes(StandardCharsets.UTF_8));
      }
    }
    String table = "parquet.`" + folder.resolve("table") + "`";
    try (OtherProcess small = start()) {
      assertThat(
              small.answer(
                  "INSERT OVERWRITE DIRECTORY '%s' USING parquet SELECT * FROM json.`%s`"
                      .formatted(folder.resolve("table"), documents)))
          .isEqualTo("[]");
      for (String query :
          List.of(
              "SELECT s FROM @ ORDER BY -id LIMIT 200000",
              "SELECT s FROM @ ORDER BY -id LIMIT 4000",
              "SELECT s FROM @ LIMIT 4000",
              "SELECT DISTINCT s FROM @",
              "SELECT max(s) s FROM @ GROUP BY id",
              "SELECT b.s FROM @ a JOIN @ b ON a.id = b.id AND a.s >= b.s",
              "SELECT upper(s) s FROM range(4000) a JOIN @ b ON a.id % 2 = b.id WHERE b.id < 2",
              "SELECT lag(s, 1, s) OVER (ORDER BY id) s FROM @")) {
        assertThat(
                small.answer(
                    "SELECT sum(octet_length(s)) FROM (" + query.replace("@", table) + ")"))
            .as(query)
            .isEqualTo("[[192000000]]");
      }
    }
  }

  @Test
  void wideFramesWhoseStatesHoldAllTheirValues() throws IOException {
    try (OtherProcess small = start()) {
      assertThat(
              small.answer(
                  "SELECT sum(n) FROM (SELECT size(collect_set(id % 7) OVER w) + percentile(id, 0.5) OVER w AS n FROM range(5000)"
                      + " WINDOW w AS (ORDER BY id ROWS BETWEEN 5000 PRECEDING AND CURRENT ROW))"))
          .isEqualTo("[[6283729.0]]");
    }
  }

  @Test
  void manyGroupsWithGrowingStatesAndManyPartitions() throws IOException {
    try (OtherProcess small = start()) {
      assertThat(
              small.answer(
                  "SELECT sum(size(l)) FROM (SELECT collect_list(repeat(string(id), 50)) l FROM range(600000) GROUP BY id % 300)"))
          .isEqualTo("[[600000]]");
      assertThat(
              small.answer(
                  "CREATE TABLE t USING parquet PARTITIONED BY (p) AS SELECT repeat(string(id), 50) s, id % 200 p FROM range(600000)"))
          .isEqualTo("[]");
      assertThat(small.answer("SELECT count(s), count(DISTINCT p) FROM t"))
          .isEqualTo("[[600000,200]]");
    }
  }

  private OtherProcess start() throws IOException {
    return new OtherProcess(
        List.of(),
        "spark.local.dir=" + folder,
        "spark.sql.warehouse.dir=" + folder.resolve("warehouse"));
  }
}
