package io.enginesql.sql.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every file under {@code src/test/resources/sql} in every mode. The properties sql.only and
 * sql.mode narrow that down.
 */
class SqlScriptTest {
  private static final Path ROOT = Path.of("src/test/resources/sql");

  /** Ways of running a query, none of which may change its answer. */
  enum Mode {
    NORMAL(Map.of()),
    UNOPTIMIZED(Map.of("engine.sql.optimize", "false")),
    TINY_BATCHES(Map.of("engine.sql.batchRows", "2")),
    SERIALIZED(Map.of("engine.test.serializeTasks", "true")),
    SPILLING(Map.of("engine.memory.budget", "1k", "engine.sql.batchRows", "16"));

    private final Map<String, String> settings;

    Mode(Map<String, String> settings) {
      this.settings = settings;
    }
  }

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> scripts() throws IOException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(ROOT)) {
      files =
          paths
              .filter(
                  path ->
                      path.toString().endsWith(".test")
                          && path.toString().contains(System.getProperty("sql.only", "")))
              .sorted()
              .toList();
    }
    assertThat(files).isNotEmpty();
    return files.stream()
        .flatMap(
            file ->
                Stream.of(Mode.values())
                    .filter(
                        mode ->
                            mode.name()
                                .equalsIgnoreCase(System.getProperty("sql.mode", mode.name())))
                    .map(
                        mode ->
                            DynamicTest.dynamicTest(
                                ROOT.relativize(file) + " " + mode,
                                () -> run(SqlScript.read(file), mode))));
  }

  private void run(SqlScript script, Mode mode) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "script");
    EngineSession.Builder builder =
        EngineSession.builder()
            .master(System.getProperty("test.master", "local[2]"))
            .config("spark.sql.session.timeZone", "Europe/Berlin")
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString());
    mode.settings.forEach(builder::config);
    List<String> failures = new ArrayList<>();
    try (EngineSession session = builder.create()) {
      for (SqlScript.Case test : script.cases()) {
        try {
          check(session, test, test.sql().replace("${scratch}", folder.toString()));
        } catch (AssertionError | RuntimeException e) {
          failures.add(
              script.file() + ":" + test.line() + " (" + mode + ")\n" + test.sql() + "\n" + e);
        }
      }
    }
    if (!failures.isEmpty()) {
      throw new AssertionError(String.join("\n\n", failures));
    }
  }

  private static void check(EngineSession session, SqlScript.Case test, String sql) {
    if (test.kind().startsWith("error ")) {
      assertThatThrownBy(() -> session.sql(sql).collectAsList())
          .hasMessageStartingWith("[" + test.kind().substring("error ".length()));
    } else if (test.kind().equals("statement")) {
      session.sql(sql).collectAsList();
    } else {
      assertThat(test.kind()).isIn("query", "ordered query");
      assertThat(Answers.of(session.sql(sql), test.kind().equals("ordered query")))
          .isEqualTo(test.answer());
    }
  }
}
