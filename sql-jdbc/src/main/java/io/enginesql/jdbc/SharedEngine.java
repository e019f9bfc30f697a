package io.enginesql.jdbc;

import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.sql.EngineSession;
import java.util.HashMap;
import java.util.Map;

/**
 * The one engine of all open connections with equal settings, so that a pool has one memory budget.
 */
final class SharedEngine {
  private static final Map<Map<String, String>, SharedEngine> RUNNING = new HashMap<>();

  private final Map<String, String> settings;
  private final EngineSession root;
  private int users;

  private SharedEngine(Map<String, String> settings) {
    this.settings = settings;
    this.root =
        EngineSession.builder()
            .config(Environment.SCHEDULER_MODE, "FAIR")
            .config(settings)
            .create();
  }

  static SharedEngine acquire(Map<String, String> settings) {
    synchronized (RUNNING) {
      SharedEngine engine = RUNNING.computeIfAbsent(Map.copyOf(settings), SharedEngine::new);
      engine.users++;
      return engine;
    }
  }

  EngineSession newSession() {
    return root.newSession();
  }

  void release() {
    synchronized (RUNNING) {
      if (--users == 0) {
        RUNNING.remove(settings);
        root.stop();
      }
    }
  }
}
