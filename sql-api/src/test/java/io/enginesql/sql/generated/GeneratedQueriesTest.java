package io.enginesql.sql.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The properties generated.first and generated.count choose other queries, or more. */
class GeneratedQueriesTest {
  private static final int FIRST = Integer.getInteger("generated.first", 0);
  private static final int COUNT = Integer.getInteger("generated.count", 300);

  static List<Map<String, String>> modes() {
    return List.of(
        Map.of("engine.sql.optimize", "false"),
        Map.of("engine.sql.batchRows", "2"),
        Map.of("engine.memory.budget", "1k", "engine.sql.batchRows", "5"));
  }

  @ParameterizedTest
  @MethodSource("modes")
  void answersDoNotDependOnHowAQueryRuns(Map<String, String> mode, @TempDir Path folder) {
    try (Subject normal = new Subject(Map.of());
        Subject other = new Subject(mode)) {
      normal.load(FIRST);
      other.load(FIRST);
      other.moveToFiles(folder);
      Predicate<String> fails =
          sql -> {
            String answer = normal.answer(sql);
            return Subject.contradict(answer, other.answer(sql))
                || (answer.startsWith("error") && Subject.contradict(answer, "rows"));
          };
      for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
        if (fails.test(RandomQueries.generate(Choices.seeded(seed)))) {
          String sql = Choices.shrink(seed, RandomQueries::generate, fails);
          throw new AssertionError(
              "Seed %d: %s%n%s%n%s".formatted(seed, sql, normal.answer(sql), other.answer(sql)));
        }
      }
    }
  }

  @Test
  void shrinkingKeepsTheFailure() {
    Predicate<String> fails = sql -> sql.contains("JOIN");
    int seed = 0;
    while (!fails.test(RandomQueries.generate(Choices.seeded(seed)))) {
      seed++;
    }
    assertThat(Choices.shrink(seed, RandomQueries::generate, fails))
        .contains("JOIN")
        .hasSizeLessThan(RandomQueries.generate(Choices.seeded(seed)).length());
  }
}
