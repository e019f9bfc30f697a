package io.enginesql.sql.function;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.sql.EngineSession;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every function's example gives the result that the manual shows, however the query is run. */
class FunctionExamplesTest {
  private static final Pattern VALUES = Pattern.compile("VALUES .* t\\(([^)]*)\\)");

  /** The aggregates to which a row of nulls at the end makes a difference. */
  private static final Set<String> SEE_NULLS = Set.of("last");

  @TempDir Path scratch;

  @Test
  void examplesGiveTheirResults() {
    checkExamples(Map.of());
  }

  @Test
  void examplesNeedNoOptimizerAndSurviveSerialization() {
    checkExamples(Map.of("engine.sql.optimize", "false", "engine.test.serializeTasks", "true"));
  }

  @Test
  void examplesGiveTheirResultsRowByRowAndSpilled() {
    checkExamples(Map.of("engine.sql.batchRows", "1", "engine.memory.budget", "1k"));
  }

  @Test
  void aggregatesAgreeOnRowsFromAJoin() {
    // A join hands on its input's columns as dictionaries.
    checkAggregates(
        values ->
            "(SELECT t.* FROM "
                + values.group()
                + " JOIN range(3) r ON r.id + coalesce(hash(x), 0) = coalesce(hash(x), 0) + 1)",
        Set.of());
  }

  @Test
  void aggregatesPassOverNulls() {
    checkAggregates(
        values ->
            "(SELECT * FROM "
                + values.group()
                + " UNION ALL SELECT "
                + values.group(1).replaceAll("\\w+", "NULL")
                + ")",
        SEE_NULLS);
  }

  private void checkExamples(Map<String, String> settings) {
    try (EngineSession session = session(settings)) {
      assertThat(Examples.all().toList())
          .allSatisfy(
              function ->
                  assertThat(Examples.answer(session, Examples.query(function)))
                      .as(function.example())
                      .isEqualTo(function.exampleResult()));
    }
  }

  private void checkAggregates(Function<Matcher, String> input, Set<String> exempt) {
    List<FunctionDeclaration> aggregates =
        Examples.all()
            .filter(
                function ->
                    function.kind() == FunctionDeclaration.Kind.AGGREGATE
                        && !exempt.contains(function.name()))
            .toList();
    try (EngineSession session = session(Map.of("engine.test.serializeTasks", "true"))) {
      assertThat(aggregates)
          .isNotEmpty()
          .allSatisfy(
              function -> {
                Matcher values = VALUES.matcher(function.example());
                assertThat(values.find()).as(function.example()).isTrue();
                String query = function.example().replace(values.group(), input.apply(values));
                assertThat(Examples.answer(session, query))
                    .as(query)
                    .isEqualTo(function.exampleResult());
              });
    }
  }

  private EngineSession session(Map<String, String> settings) {
    EngineSession.Builder builder =
        EngineSession.builder()
            .master("local[2]")
            .config("spark.sql.session.timeZone", "UTC")
            .config("spark.sql.warehouse.dir", scratch.toString());
    settings.forEach(builder::config);
    return builder.create();
  }
}
