package io.enginesql.sql;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.core.Row;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.sql.arrow.ArrowDatasets;
import java.io.IOException;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.Test;

class ArrowDatasetsTest extends SharedSession {
  @Test
  void allTypesComeBackEqual() throws IOException {
    List<String> values =
        List.of(
            "true",
            "1Y",
            "1S",
            "1",
            "id",
            "1.5F",
            "1.5D",
            "1.25BD",
            "12345678901234567890.5BD",
            "'ä'",
            "X'01'",
            "DATE '2020-01-02'",
            "TIME '01:02:03'",
            "TIMESTAMP '2020-01-02 03:04:05.678'",
            "TIMESTAMP_NTZ '2020-01-02 03:04:05'",
            "INTERVAL 14 MONTH",
            "INTERVAL 3 SECOND",
            "make_interval(1, 2, 0, 3, 4)",
            "array(id, NULL)",
            "map('a', array(id))",
            "struct(id, 'x')",
            "NULL");
    Dataset<Row> rows =
        session
            .range(8)
            .selectExpr(
                values.stream()
                    .map(value -> "if(id = 4, NULL, " + value + ")")
                    .toArray(String[]::new));
    try (BufferAllocator memory = new RootAllocator();
        ArrowReader reader = ArrowDatasets.toArrow(rows, memory)) {
      assertThat(ArrowDatasets.fromArrow(session, reader).collectAsList())
          .isEqualTo(rows.collectAsList());
    }
  }

  @Test
  void streamLargerThanTheMemoryBudgetKeepsItsOrder() throws IOException {
    try (EngineSession small =
            EngineSession.builder().config(Environment.MEMORY_BUDGET, "8m").create();
        BufferAllocator memory = new RootAllocator();
        ArrowReader reader =
            ArrowDatasets.toArrow(
                small.range(1_500_000).selectExpr("id", "string(id) AS text"), memory)) {
      Dataset<Row> copy = ArrowDatasets.fromArrow(small, reader);
      assertThat(copy.isLocal()).isFalse();
      assertThat(copy.zipWithIndex().filter("id = index AND text = string(id)").count())
          .isEqualTo(1_500_000);
    }
  }
}
