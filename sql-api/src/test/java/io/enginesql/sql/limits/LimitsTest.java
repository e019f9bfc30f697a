package io.enginesql.sql.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  private final EngineSession session = EngineSession.builder().master("local[2]").create();

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void largeQueriesRun() {
    assertThat(
            answer(
                "SELECT count(*) FROM range(20000) WHERE id IN (" + list(10_000, ",", "#") + ")"))
        .isEqualTo("[[10000]]");
    assertThat(
            answer(
                "SELECT count(*) FROM ("
                    + list(1000, " UNION ", "SELECT id + # FROM range(3)")
                    + ")"))
        .isEqualTo("[[1002]]");
    assertThat(
            answer(
                "SELECT count(*) FROM range(9) t0 "
                    + list(50, " ", "JOIN range(9) t@ ON t#.id = t@.id")))
        .isEqualTo("[[9]]");
    assertThat(
            answer(
                "SELECT max(c1999) FROM (SELECT DISTINCT "
                    + list(2000, ",", "id + # AS c#")
                    + " FROM range(9))"))
        .isEqualTo("[[2007]]");
  }

  @Test
  void nestedRewritesDoNotDoubleTheirOperands() {
    assertThat(answer("SELECT " + nest(40, "nullif(", "id", ", 1)") + " FROM range(3)"))
        .isEqualTo("[[0], [null], [2]]");
    assertThat(
            answer("SELECT " + nest(40, "if(", "id", " BETWEEN 1 AND 2, 1, 0)") + " FROM range(3)"))
        .isEqualTo("[[0], [1], [1]]");
  }

  @Test
  void rewritesOfOneLargeOperandStayApart() {
    String large = "coalesce(" + list(100, ",", "id + #") + ")";
    assertThat(answer("SELECT nullif(@, id), nullif(@, -id - 1) FROM range(2)".replace("@", large)))
        .isEqualTo("[[null,0], [null,1]]");
  }

  @Test
  void whatIsTooLargeIsRefused() {
    refused("FAILED_TO_PARSE_TOO_COMPLEX", "SELECT 1" + " ".repeat(16 << 20));
    refused("FAILED_TO_PARSE_TOO_COMPLEX", "SELECT " + nest(50_000, "abs(", "1", ")"));
    refused(
        "FAILED_TO_PARSE_TOO_COMPLEX",
        "SELECT CAST(NULL AS " + nest(201, "ARRAY<", "INT", ">") + ")");
    refused("COLLECTION_SIZE_LIMIT_EXCEEDED", "SELECT sequence(1, 2147483640)");
    refused("COLLECTION_SIZE_LIMIT_EXCEEDED", "SELECT array_repeat(id, 2147483640) FROM range(1)");
    refused("ARITHMETIC_OVERFLOW", "SELECT repeat('abc', 2000000000)");
  }

  @Test
  void jsonMayNestAThousandDeep(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("deep.json");
    Files.writeString(file, "{\"a\":1,\"b\":" + nest(999, "[", "1", "]") + "}");
    assertThat(session.read().schema("a INT").json(file.toString()).collectAsList())
        .hasToString("[[1]]");
    Files.writeString(file, "{\"a\":1,\"b\":" + nest(100_000, "[", "1", "]") + "}");
    assertThatThrownBy(
            () ->
                session
                    .read()
                    .schema("a INT, b STRING")
                    .option("mode", "FAILFAST")
                    .json(file.toString())
                    .collectAsList())
        .hasMessageContainingAll("MALFORMED_RECORD_IN_PARSING", "nesting depth", "1000");
  }

  @Test
  void infiniteStatisticsStillGiveAPlan(@TempDir Path folder) {
    String path = folder.resolve("table").toString();
    session
        .sql("SELECT id, if(id = 0, double('Infinity'), id) AS d FROM range(9)")
        .write()
        .parquet(path);
    assertThat(
            answer(
                "SELECT count(*) FROM (SELECT DISTINCT id FROM parquet.`"
                    + path
                    + "` WHERE d > 4)"))
        .isEqualTo("[[5]]");
  }

  @Test
  void aTaskThatRunsOutOfHeapSaysWhatToDo() {
    assertThatThrownBy(
            () ->
                session
                    .sparkContext()
                    .parallelize(List.of(1))
                    .foreach(
                        item -> {
                          throw new OutOfMemoryError();
                        }))
        .hasMessageStartingWith("[OUT_OF_MEMORY]")
        .hasMessageContaining("-Xmx");
  }

  private void refused(String condition, String sql) {
    assertThatThrownBy(() -> answer(sql)).hasMessageStartingWith("[" + condition);
    assertThat(answer("SELECT 1")).isEqualTo("[[1]]");
  }

  private String answer(String sql) {
    return session.sql(sql).collectAsList().toString();
  }

  /** In the item, # stands for its number and @ for the next. */
  private static String list(int count, String separator, String item) {
    return IntStream.range(0, count)
        .mapToObj(i -> item.replace("#", String.valueOf(i)).replace("@", String.valueOf(i + 1)))
        .collect(Collectors.joining(separator));
  }

  private static String nest(int depth, String before, String middle, String after) {
    return before.repeat(depth) + middle + after.repeat(depth);
  }
}
