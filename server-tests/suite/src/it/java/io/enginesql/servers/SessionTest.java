package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.sql.EngineSession;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a session of its own. */
abstract class SessionTest {
  @TempDir Path scratch;
  EngineSession session;

  Map<String, String> settings() {
    return Map.of();
  }

  @BeforeEach
  void openSession() {
    openSession(settings());
  }

  void openSession(Map<String, String> settings) {
    if (session != null) {
      session.close();
    }
    EngineSession.Builder builder =
        EngineSession.builder()
            .master(System.getProperty("test.master", "local[2]"))
            .config("engine.test.serializeTasks", "true")
            .config("spark.sql.session.timeZone", "America/Los_Angeles")
            .config("spark.sql.warehouse.dir", scratch.resolve("warehouse").toString());
    settings.forEach(builder::config);
    session = builder.create();
  }

  @AfterEach
  void closeSession() {
    session.close();
  }

  /** Runs a statement, and gives each row as its values with bars between them. */
  List<String> sql(String text) {
    return session.sql(text).collectAsList().stream().map(row -> row.mkString("|")).toList();
  }

  void assertRefused(String statement, String... phrases) {
    assertThatThrownBy(() -> sql(statement)).hasMessageContainingAll(phrases);
  }
}
