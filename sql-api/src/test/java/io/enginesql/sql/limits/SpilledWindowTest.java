package io.enginesql.sql.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.sql.EngineSession;
import io.enginesql.sql.script.Answers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpilledWindowTest {
  private static final String ROWS =
      " FROM (SELECT id, id DIV 1100 AS part, nullif(id % 300 DIV 3, 5) AS k,"
          + " if(id % 7 < 3 OR id BETWEEN 100 AND 700, NULL, id * 31 % 101) AS v FROM range(2205))";

  @ParameterizedTest
  @ValueSource(ints = {3, 100})
  void partitionsOnDiskGiveWhatThoseInMemoryGive(int batchRows) {
    try (EngineSession inMemory = EngineSession.builder().master("local[2]").create();
        EngineSession onDisk =
            EngineSession.builder()
                .master("local[2]")
                .config("engine.memory.budget", "4k")
                .config("engine.sql.batchRows", String.valueOf(batchRows))
                .create()) {
      for (String query : queries()) {
        assertThat(Answers.of(onDisk.sql(query), false))
            .as(query)
            .isEqualTo(Answers.of(inMemory.sql(query), false));
      }
    }
  }

  @Test
  void aPartitionMayBeManyTimesTheBudget() {
    try (EngineSession session =
        EngineSession.builder().master("local[2]").config("engine.memory.budget", "1m").create()) {
      String query =
          "SELECT count_if(n = id + 1 AND total = 300000) FROM (SELECT id, max(text) OVER () AS m,"
              + " row_number() OVER (ORDER BY id) AS n, count(text) OVER () AS total, text"
              + " FROM (SELECT id, lpad(id, 60, '0') AS text FROM range(300000))) WHERE text <= m";
      assertThat(session.sql(query).collectAsList().get(0).getLong(0)).isEqualTo(300_000);
    }
  }

  private static List<String> queries() {
    List<String> queries = new ArrayList<>();
    queries.add(over("k DESC", "rank(); dense_rank(); percent_rank(); cume_dist(); sum(v)"));
    queries.add(
        over(
            "id",
            "row_number(); ntile(7); lag(v); lag(v, 0); lead(v, 250, -id); lag(v, 3) IGNORE NULLS;"
                + " lead(v, 2) IGNORE NULLS; lead(v, 5000)"));
    for (String frame :
        List.of(
            "UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING",
            "UNBOUNDED PRECEDING AND 1 PRECEDING",
            "CURRENT ROW AND UNBOUNDED FOLLOWING",
            "2 PRECEDING AND 1 FOLLOWING",
            "400 PRECEDING AND 30 PRECEDING",
            "5 FOLLOWING AND 60 FOLLOWING")) {
      queries.add(
          over(
              "id ROWS BETWEEN " + frame,
              "sum(v); first(v) IGNORE NULLS; last(v); nth_value(v, 3) IGNORE NULLS;"
                  + " nth_value(v, 2); count(*) FILTER (WHERE k > 9); max(string(v))"));
      queries.add(over("k DESC RANGE BETWEEN " + frame, "avg(v); count(*); min(v)"));
    }
    return queries;
  }

  private static String over(String order, String calls) {
    return "SELECT id, "
        + calls.replace(";", " OVER w,")
        + " OVER w"
        + ROWS
        + " WINDOW w AS (PARTITION BY part ORDER BY "
        + order
        + ")";
  }
}
