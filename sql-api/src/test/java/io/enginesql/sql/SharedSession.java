package io.enginesql.sql;

import io.enginesql.core.Row;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One session for a whole test class, with tiny batches and with every task serialized. */
abstract class SharedSession {
  static EngineSession session;
  @TempDir static Path folder;

  @BeforeAll
  static void open() {
    session =
        EngineSession.builder()
            .master("local[2]")
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .config("spark.sql.session.timeZone", "UTC")
            .config(io.enginesql.core.internal.settings.Settings.BATCH_ROWS.name(), 3)
            .config(io.enginesql.rdd.internal.backend.Environment.SERIALIZE_TASKS, true)
            .create();
  }

  @AfterAll
  static void close() {
    session.close();
  }

  static String text(Dataset<?> dataset) {
    return dataset.collectAsList().toString();
  }

  static Dataset<Row> staff() {
    return session.sql(
        "VALUES (1, 'ann', NULL, 9.5D), (2, 'bob', 1, NULL), (3, 'cat', 1, 4D), (4, 'dan', 3, 4D) AS staff(id, name, boss, pay)");
  }
}
