package io.enginesql.sql;

import static io.enginesql.sql.functions.col;
import static io.enginesql.sql.functions.count;
import static io.enginesql.sql.functions.count_distinct;
import static io.enginesql.sql.functions.lit;
import static io.enginesql.sql.functions.max;
import static io.enginesql.sql.functions.rand;
import static io.enginesql.sql.functions.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.rdd.function.MapFunction;
import io.enginesql.rdd.util.LongAccumulator;
import io.enginesql.sql.execution.QueryExecution;
import io.enginesql.sql.util.QueryExecutionListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ObservationTest extends SharedSession {
  /** Notes each action with its metrics. */
  public static class Recorder implements QueryExecutionListener {
    final List<String> heard = new ArrayList<>();

    @Override
    public void onSuccess(String action, QueryExecution query, long durationNanos) {
      heard.add(action + " " + query.observedMetrics());
    }

    @Override
    public void onFailure(String action, QueryExecution query, Exception failure) {
      heard.add(action + " failed");
    }
  }

  private static Dataset<Long> numbers() {
    return session.range(0, 20, 1, 4);
  }

  @Test
  void metricsSeeTheRowsAtTheirPlaceInOnePass() throws InterruptedException {
    LongAccumulator computed = session.sparkContext().longAccumulator();
    MapFunction<Long, Long> counted =
        number -> {
          computed.add(1);
          return number;
        };
    Observation seen = new Observation();
    Dataset<Long> rows =
        numbers()
            .map(counted, Encoders.LONG())
            .observe(seen, count(lit(1)).as("rows"), sum("value").plus(1), lit("x").as("tag"));

    assertThat(rows.filter("value > 17").count()).isEqualTo(2);
    assertThat(seen.getAsJava())
        .isEqualTo(Map.of("rows", 20L, "(sum(value) + 1)", 191L, "tag", "x"));
    assertThat(computed.value()).isEqualTo(20);
  }

  @Test
  void joinsNeitherFilterNorDoubleWhatIsObserved() throws InterruptedException {
    Observation seen = new Observation();
    Dataset<Long> rows = numbers().observe(seen, count(lit(1)).as("rows"));
    assertThat(rows.union(rows).join(session.range(2), "id").count()).isEqualTo(4);
    assertThat(seen.getAsJava()).isEqualTo(Map.of("rows", 20L));
  }

  @Test
  void noActionLeavesAnObservationWaiting() throws InterruptedException {
    Observation empty = new Observation();
    numbers().filter("false").observe(empty, count(lit(1)).as("rows")).collect();
    assertThat(empty.getAsJava()).isEqualTo(Map.of("rows", 0L));

    Observation unread = new Observation();
    numbers().observe(unread, max("id")).limit(0).collect();
    assertThat(unread.getAsJava()).isEmpty();

    Observation cached = new Observation();
    Dataset<Long> kept = numbers().observe(cached, max("id")).cache();
    kept.count();
    kept.unpersist();
    assertThat(cached.getAsJava()).isEqualTo(Map.of("max(id)", 19L));

    Observation failed = new Observation();
    assertThatThrownBy(numbers().observe(failed, max("id")).selectExpr("1 / id")::collect)
        .hasMessageContaining("DIVIDE_BY_ZERO");
    assertThatThrownBy(failed::getAsJava).hasMessageContaining("DIVIDE_BY_ZERO");
  }

  @Test
  void listenersHearOfEachActionOfTheirSession() {
    EngineSession own = session.newSession();
    Recorder recorder = new Recorder();
    own.listenerManager().register(recorder);
    Dataset<Long> rows = own.range(5).observe("top", max("id"));

    rows.count();
    rows.toLocalIterator().forEachRemaining(number -> {});
    rows.write().parquet(folder.resolve("observed").toString());
    assertThatThrownBy(rows.selectExpr("1 / id")::collect).hasMessageContaining("DIVIDE_BY_ZERO");
    numbers().count();
    own.listenerManager().unregister(recorder);
    rows.count();

    assertThat(recorder.heard)
        .containsExactly(
            "count {top=[4]}", "toLocalIterator {top=[4]}", "command {top=[4]}", "collect failed");
    assertThat(rows.queryExecution().observedMetrics()).hasToString("{top=[4]}");
    assertThat(rows.queryExecution().simpleString()).contains("Observe max(id)");
  }

  @Test
  void settingNamesListeners() {
    EngineSession.Builder builder = EngineSession.builder().master("local[1]");
    String setting = "spark.sql.queryExecutionListeners";
    try (EngineSession own = builder.config(setting, Recorder.class.getName()).create()) {
      own.range(1).count();
      assertThat(((Recorder) own.listenerManager().listListeners()[0]).heard)
          .containsExactly("count {}");
    }
    assertThatThrownBy(builder.config(setting, "java.lang.String")::create)
        .hasMessageContainingAll(setting, "java.lang.String");
  }

  @Test
  void wrongMetricsAreRefusedAtTheCall() {
    Map.of(
            "IS_ATTRIBUTE", col("id"),
            "WITH_DISTINCT", count_distinct(col("id")),
            "WINDOW_EXPRESSIONS", sum("id").over(),
            "NON_DETERMINISTIC", rand())
        .forEach(
            (reason, metric) ->
                assertThatThrownBy(() -> numbers().observe("m", metric))
                    .hasMessageContainingAll("INVALID_OBSERVED_METRICS", reason));
    assertThatThrownBy(() -> numbers().observe("m", max("id")).observe("m", sum("id")))
        .hasMessageContaining("DUPLICATED_METRICS_NAME");

    Observation once = new Observation();
    numbers().observe(once, max("id"));
    assertThatThrownBy(() -> numbers().observe(once, max("id"))).hasMessageContaining("only one");
  }
}
