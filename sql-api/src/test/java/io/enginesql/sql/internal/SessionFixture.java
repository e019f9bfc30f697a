package io.enginesql.sql.internal;

import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.rdd.EngineConf;
import io.enginesql.rdd.EngineContext;
import io.enginesql.sql.internal.command.Statements;
import io.enginesql.sql.internal.run.QueryRun;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A session on an empty warehouse, for tests that look at its insides. */
abstract class SessionFixture {
  @TempDir Path folder;
  SessionState session;

  @BeforeEach
  void open() {
    session =
        new SessionState(
            new EngineContext(new EngineConf().setMaster("local[2]").setAppName("test")),
            Map.of("spark.sql.warehouse.dir", folder.resolve("warehouse").toString()));
  }

  @AfterEach
  void close() {
    session.context().stop();
  }

  BoundQuery query(String sql) {
    return Statements.execute(session, sql, Map.of(), List.of()).query();
  }

  /** Runs a statement, and gives its rows as text. */
  String run(String sql) {
    return new QueryRun(session, query(sql)).collect().toString();
  }
}
