package io.enginesql.sql.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.core.Row;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.EngineSession;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.UDF1;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Failures and cancellations, while joins, groups, windows and sorts spill. */
class FaultsTest {
  private static final String QUERY =
      "SELECT k, n, rank() OVER (ORDER BY k) AS r FROM (SELECT a.id % 500 AS k, count(*) AS n"
          + " FROM range(0, 2000, 1, 3) a JOIN range(1500) b ON a.id = b.id GROUP BY 1) ORDER BY k";
  private static final String SUMS = "SELECT count(*), sum(n), sum(r) FROM ";
  private static final String RIGHT = "[[500,1500,125250]]";

  private static volatile CountDownLatch running = new CountDownLatch(1);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"*:*:0:0", "*:*:0:1", "*:0:0:2", "*:*:0:3", "*:*:0:6", "1:0:0:0"})
  void retriesHideAFaultAndWithoutThemItIsClean(String fault) throws IOException {
    String write = "INSERT OVERWRITE DIRECTORY '" + folder.resolve("out") + "' USING parquet ";
    String written = SUMS + "parquet.`" + folder.resolve("out") + "`";
    try (EngineSession session = builder("local[2,2]").config("engine.test.fail", fault).create()) {
      session.sql(write + QUERY);
      assertThat(session.sql(written).collectAsList()).hasToString(RIGHT);
    }
    try (EngineSession session = builder("local[2]").config("engine.test.fail", fault).create()) {
      assertThatThrownBy(() -> session.sql(write + QUERY.replace("1500", "900")))
          .hasStackTraceContaining("This fault was injected");
      assertThat(spillFiles()).isEmpty();
    }
    try (EngineSession session = builder("local[2]").create()) {
      assertThat(session.sql(written).collectAsList()).hasToString(RIGHT);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT count(DISTINCT started(id)) FROM range(1000000000000)",
        "SELECT max(r) FROM (SELECT rank() OVER (ORDER BY id) r FROM range(1000000000000) WHERE started(id) >= 0)",
        "SELECT count(*) FROM range(200000) a JOIN range(200000) b ON started(a.id + b.id) < 0",
        "SELECT repeat('a', int(started(id)) + 200) RLIKE '(.*a){40}b' FROM range(1)",
        "SELECT levenshtein(repeat('a', int(started(id)) + 3000000), repeat('b', 3000000)) FROM range(1)",
        "SELECT repeat('a', int(started(id)) + 9000000) LIKE '%_' || repeat('a', 3000000) || 'b' FROM range(1)"
      })
  void endlessWorkCanBeCancelled(String sql) throws Exception {
    running = new CountDownLatch(1);
    try (EngineSession session = builder("local[1]").create()) {
      UDF1<Long, Long> started =
          id -> {
            running.countDown();
            return id;
          };
      session.udf().register("started", started, DataTypes.LongType);
      CompletableFuture<?> query =
          CompletableFuture.runAsync(() -> session.sql(sql).collectAsList());
      assertThat(running.await(5, TimeUnit.MINUTES)).isTrue();
      session.sparkContext().cancelAllJobs();
      assertThatThrownBy(query::join).hasMessageContaining("cancel");
      // There is one worker, so this runs only once the task has really stopped.
      assertThat(session.sql(SUMS + "(" + QUERY + ")").collectAsList()).hasToString(RIGHT);
      assertThat(spillFiles()).isEmpty();
    }
  }

  @Test
  void planningCanBeCancelled() throws InterruptedException {
    try (EngineSession session = builder("local[1]").create()) {
      // The optimizer folds this constant, and would never finish.
      Dataset<Row> endless = session.sql("SELECT repeat('a', 200) RLIKE '(.*a){40}b'");
      CompletableFuture<?> query =
          CompletableFuture.runAsync(
              () -> {
                session.addTag("endless");
                endless.explain();
              },
              body -> new Thread(body).start());
      while (!query.isDone()) {
        session.interruptTag("endless");
        Thread.sleep(10);
      }
      assertThatThrownBy(query::join).hasMessageContaining("its tag endless was cancelled");
      assertThat(session.sql(SUMS + "(" + QUERY + ")").collectAsList()).hasToString(RIGHT);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void anInterruptStopsBindingAndParsing(int columns) {
    try (EngineSession session = builder("local[1]").create()) {
      // The long statement is stopped before its mistake is found.
      String sql = columns == 1 ? "SELECT 1" : "SELECT " + "1, ".repeat(columns) + ")";
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(() -> session.sql(sql)).hasMessageStartingWith("[SPARK_JOB_CANCELLED]");
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }

  private EngineSession.Builder builder(String master) {
    return EngineSession.builder()
        .master(master)
        .config("spark.log.level", "ERROR")
        .config("spark.local.dir", folder.toString())
        .config("engine.memory.budget", "8k")
        .config("engine.sql.batchRows", "64");
  }

  private List<Path> spillFiles() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(path -> path.getFileName().toString().startsWith("spill-")).toList();
    }
  }
}
