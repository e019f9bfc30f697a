package io.enginesql.sql.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.core.Row;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.EngineSession;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each level reads the one below twice, so that the plan written out has a billion operators. */
class ReusedPartsTest {
  private static final int LEVELS = 30;
  private static final String BOTTOM = "SELECT id, id AS n, 1 DIV id AS unread FROM range(3)";
  private static final String JOIN =
      "SELECT a.id, a.n + b.id AS n, a.unread FROM c# a JOIN c# b ON a.id = b.id";

  private final EngineSession session = EngineSession.builder().master("local[2]").create();

  @AfterEach
  void close() {
    session.close();
  }

  static List<Arguments> levels() {
    return List.of(
        Arguments.of(JOIN, "[[0,0], [1,31], [2,62]]"),
        Arguments.of(
            "SELECT id, n + (SELECT max(id) FROM c#) AS n FROM c#", "[[0,60], [1,61], [2,62]]"),
        Arguments.of(
            "SELECT id, n + 1 AS n FROM c# WHERE id > 0 UNION ALL SELECT id, n FROM c# WHERE id = 0",
            "[[0,0], [1,31], [2,32]]"),
        Arguments.of(
            "SELECT id, n + 1 AS n FROM c# a WHERE EXISTS (SELECT 1 FROM c# b WHERE b.id <= a.id)",
            "[[0,30], [1,31], [2,32]]"));
  }

  @ParameterizedTest
  @MethodSource("levels")
  void withQueries(String level, String expected) {
    assertThat(answer(with(level) + " SELECT id, n FROM c30 ORDER BY id")).isEqualTo(expected);
  }

  @Test
  void views() {
    session.sql("CREATE TEMP VIEW c0 AS " + BOTTOM);
    for (int level = 0; level < LEVELS; level++) {
      session.sql("CREATE TEMP VIEW c" + (level + 1) + " AS " + JOIN.replace("#", "" + level));
    }
    assertThat(answer("SELECT n FROM c30 WHERE id = 2")).isEqualTo("[[62]]");
  }

  @Test
  void eachUseOfAViewDrawsItsOwnRandomValues() {
    session.sql("CREATE TEMP VIEW drawn AS SELECT uuid() AS id");
    session.sql("CREATE TEMP VIEW twice AS SELECT * FROM drawn UNION SELECT * FROM drawn");
    assertThat(answer("SELECT count(*) FROM twice")).isEqualTo("[[2]]");
  }

  @Test
  void aRecursionReadsEachRoundAnew() {
    String sql =
        with(JOIN).replace("WITH", "WITH RECURSIVE")
            + ", r AS (SELECT 0L AS k UNION ALL SELECT k + 1 FROM r JOIN c30 ON k = id)"
            + " SELECT sum(k) FROM r";
    assertThat(answer(sql)).isEqualTo("[[6]]");
  }

  @Test
  void cachedDatasets() {
    Dataset<Row> rows = session.range(3).toDF().cache();
    for (int level = 0; level < LEVELS; level++) {
      rows = rows.union(rows).distinct();
    }
    assertThat(rows.cache().count()).isEqualTo(3);
    assertThat(rows.inputFiles()).isEmpty();
    rows.createTempView("kept");
    assertThat(answer("EXPLAIN SELECT * FROM kept")).doesNotContain("Union");
  }

  @Test
  void thePlanShowsEachPartOnce() {
    assertThat(answer("EXPLAIN " + with(JOIN) + " SELECT n FROM c30"))
        .contains("With part 1, part 2", "Scan part 1")
        .hasSizeLessThan(LEVELS * 2000);
  }

  private static String with(String level) {
    return IntStream.range(0, LEVELS)
        .mapToObj(below -> "c" + (below + 1) + " AS (" + level.replace("#", "" + below) + ")")
        .collect(Collectors.joining(", ", "WITH c0 AS (" + BOTTOM + "), ", ""));
  }

  private String answer(String sql) {
    return session.sql(sql).collectAsList().toString();
  }
}
