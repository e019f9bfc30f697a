package io.enginesql.sql.internal.warehouse;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.sql.EngineSession;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real process while it changes a warehouse, and checks what the next one finds. */
class KilledWriterTest {
  private static final int ROWS = 100;

  @TempDir Path warehouse;

  @Test
  void everyChangeIsWholeAndNoneThatWasReportedIsLost() throws IOException, InterruptedException {
    for (int round = 0; round < 4; round++) {
      int reported = runAndKill("r" + round, 2 + round, 17L * round);
      try (EngineSession session = open(warehouse.toString())) {
        List<String> tables =
            session.sql("SHOW TABLES LIKE 'r" + round + "_*'").collectAsList().stream()
                .map(row -> row.getString(1))
                .toList();
        assertThat(tables)
            .contains("r" + round + "_" + reported + "_done")
            .hasSizeBetween(reported + 1, reported + 1000);
        for (String table : tables) {
          long rows =
              session.sql("SELECT count(*) FROM " + table).collectAsList().get(0).getLong(0);
          assertThat(rows)
              .as(table)
              .isIn(table.endsWith("_done") ? List.of(2L * ROWS) : List.of((long) ROWS, 2L * ROWS));
          session.sql("INSERT INTO " + table + " VALUES (0, 0)");
        }
      }
    }
  }

  /** Returns the number of the last table that the writer is known to have finished. */
  private int runAndKill(String prefix, int tables, long delayMillis)
      throws IOException, InterruptedException {
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Writer.class.getName(),
                warehouse.toString(),
                prefix)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader reports = writer.inputReader(StandardCharsets.UTF_8)) {
      for (int table = 0; table < tables; table++) {
        assertThat(reports.readLine()).isEqualTo(Integer.toString(table));
      }
      Thread.sleep(delayMillis);
      writer.toHandle().destroyForcibly();
      writer.waitFor();
      return reports.lines().mapToInt(Integer::parseInt).max().orElse(tables - 1);
    } finally {
      writer.destroyForcibly();
    }
  }

  private static EngineSession open(String warehouse) {
    return EngineSession.builder()
        .master("local[2]")
        .config("spark.sql.warehouse.dir", warehouse)
        .create();
  }

  /** Creates, fills and renames tables until it is killed. */
  static final class Writer {
    private Writer() {}

    public static void main(String[] arguments) {
      try (EngineSession session = open(arguments[0])) {
        for (int number = 0; number < 1000; number++) {
          String table = arguments[1] + "_" + number;
          String rows = " SELECT id, id % 3 AS part FROM range(" + ROWS + ")";
          session.sql("CREATE TABLE " + table + " USING parquet PARTITIONED BY (part) AS" + rows);
          session.sql("INSERT INTO " + table + rows);
          session.sql("ALTER TABLE " + table + " RENAME TO " + table + "_done");
          System.out.println(number);
        }
      }
    }
  }
}
