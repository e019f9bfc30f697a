package io.enginesql.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.core.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineSessionTest {
  @TempDir Path folder;

  private EngineSession open() {
    return EngineSession.builder()
        .master("local[1]")
        .config("spark.local.dir", folder.toString())
        .config(io.enginesql.rdd.internal.backend.Environment.MEMORY_BUDGET, "8m")
        .create();
  }

  @Test
  void aPartitionLargerThanTheBudgetStreamsInOrderAndLeavesNothingBehind()
      throws InterruptedException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (EngineSession session = open()) {
      Iterator<Long> numbers = session.range(3_000_000).toLocalIterator();
      long inOrder = numbers.next() + 1;
      assertThat(folder).isNotEmptyDirectory();
      assertThat(session.range(3).count()).isEqualTo(3);
      while (numbers.hasNext() && numbers.next() == inOrder) {
        inOrder++;
      }
      assertThat(inOrder).isEqualTo(3_000_000);
      assertThat(session.range(3_000_000).toLocalIterator().next()).isZero();
    }
    assertThat(folder).isEmptyDirectory();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!before.contains(thread)) {
        thread.join(10_000);
        assertThat(thread.isAlive()).as(thread.getName()).isFalse();
      }
    }
  }

  @Test
  void collectingTooMuchSaysWhatToDo() {
    try (EngineSession session = open()) {
      assertThatThrownBy(() -> session.range(Long.MAX_VALUE).collect())
          .hasMessageContainingAll("RESULT_TOO_LARGE", "toLocalIterator");
      session.conf().set("spark.driver.maxResultSize", "1k");
      assertThatThrownBy(() -> session.range(1000).collect()).hasMessageContaining("maxResultSize");
      assertThat(session.range(2).collect()).containsExactly(0L, 1L);
    }
  }

  @Test
  void theLimitsOfResultsAreCheckedWhenTheyAreSet() {
    try (EngineSession session = open()) {
      for (String name : List.of("spark.sql.pivotMaxValues", "spark.driver.maxResultSize")) {
        assertThatThrownBy(() -> session.conf().set(name, "many"))
            .hasMessageContainingAll("INVALID_CONF_VALUE", name);
      }
      session.conf().set("spark.sql.pivotMaxValues", "1");
      assertThatThrownBy(() -> session.range(2).groupBy().pivot("id"))
          .hasMessageContainingAll("TOO_MANY_COLUMNS", "pivotMaxValues");
      session.conf().set("spark.sql.pivotMaxValues", Integer.toString(Integer.MAX_VALUE));
      assertThat(session.range(2).groupBy().pivot("id").count().columns())
          .containsExactly("0", "1");
    }
  }

  @Test
  void aNewSessionSharesOnlyGlobalViews() {
    try (EngineSession session = open()) {
      session.range(1).createTempView("own");
      session.range(2).createGlobalTempView("common");
      EngineSession other = session.newSession();
      other.conf().set("spark.sql.ansi.enabled", false);
      assertThat(other.catalog().tableExists("own")).isFalse();
      assertThat(other.table("global_temp.common").count()).isEqualTo(2);
      assertThat(session.conf().get("spark.sql.ansi.enabled")).isEqualTo("true");
    }
  }

  @Test
  void threadsShareASessionAndALongChainOfColumns() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try (EngineSession shared = EngineSession.builder().master("local[2]").create()) {
      Dataset<Row> chain = shared.range(3).toDF("n");
      for (int i = 0; i < 50; i++) {
        chain = chain.withColumn("n", functions.col("n").plus(1));
      }
      Dataset<Row> start = chain;
      List<Future<Long>> sums = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        int own = i;
        sums.add(
            threads.submit(
                () -> {
                  start.withColumn("n", functions.col("n").plus(own)).createTempView("v" + own);
                  return shared.sql("SELECT sum(n) FROM v" + own).first().getLong(0);
                }));
      }
      for (int i = 0; i < sums.size(); i++) {
        assertThat(sums.get(i).get()).isEqualTo(153 + 3L * i);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void parametersStayValues() {
    try (EngineSession session = open()) {
      assertThat(session.sql("SELECT :a", Map.of("a", "' OR 1")).head().getString(0))
          .isEqualTo("' OR 1");
      assertThat(session.sql("SELECT ? + ?", new int[] {1, 2}).head().getInt(0)).isEqualTo(3);
    }
  }
}
