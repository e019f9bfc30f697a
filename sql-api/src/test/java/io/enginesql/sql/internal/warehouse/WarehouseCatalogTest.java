package io.enginesql.sql.internal.warehouse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.internal.catalog.DatabaseDefinition;
import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarehouseCatalogTest {
  @TempDir Path folder;

  @Test
  void tablesAndViewsOutliveTheSessionAndAMoveOfTheWarehouse() throws IOException {
    try (EngineSession session = open(folder.resolve("before"))) {
      session.sql("CREATE DATABASE depot");
      session.sql(
          "CREATE TABLE depot.crates (label VARCHAR(5) COMMENT 'it''s short', sizes MAP<STRING, ARRAY<DECIMAL(20, 2)>>) USING parquet");
      session.sql("INSERT INTO depot.crates VALUES ('a', NULL), ('b', NULL)");
      session.sql("CREATE VIEW labels AS SELECT label FROM depot.crates");
    }
    Files.move(folder.resolve("before"), folder.resolve("after"));
    try (EngineSession session = open(folder.resolve("after"))) {
      assertThat(session.sql("SELECT * FROM labels ORDER BY 1").collectAsList())
          .hasToString("[[a], [b]]");
      assertThatThrownBy(() -> session.sql("INSERT INTO depot.crates VALUES ('too long', NULL)"))
          .hasMessageStartingWith("[EXCEED_LIMIT_LENGTH]");
    }
  }

  @Test
  void readingCreatesNoFiles() {
    try (EngineSession session = open(folder.resolve("untouched"))) {
      assertThatThrownBy(() -> session.sql("SELECT * FROM missing"))
          .hasMessageStartingWith("[TABLE_OR_VIEW_NOT_FOUND]");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void writersThatShareOnlyTheFolderLoseNoChange() throws InterruptedException {
    List<Thread> writers =
        IntStream.range(0, 4)
            .mapToObj(
                writer ->
                    new Thread(
                        () -> {
                          WarehouseCatalog own = catalog();
                          IntStream.range(0, 25)
                              .forEach(
                                  number ->
                                      own.createDatabase(
                                          new DatabaseDefinition(
                                              "d" + writer + "_" + number,
                                              folder.toString(),
                                              null,
                                              Map.of())));
                        }))
            .toList();
    writers.forEach(Thread::start);
    for (Thread writer : writers) {
      writer.join();
    }
    assertThat(catalog().databases()).hasSize(4 * 25 + 1);
  }

  @Test
  void aDraftLeftByAKilledWriterChangesNothing() throws IOException {
    catalog().createDatabase(new DatabaseDefinition("kept", folder.toString(), null, Map.of()));
    Files.writeString(folder.resolve("_catalog/.draft-cut-short"), "{\"formatVer");
    assertThat(catalog().databases())
        .extracting(DatabaseDefinition::name)
        .containsExactly("default", "kept");
  }

  @Test
  void aNewerFormatIsRefusedByName() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("_catalog")).resolve("000000000001.json"),
        "{\"formatVersion\": 2}");
    assertThatThrownBy(() -> catalog().databases())
        .hasMessageContainingAll("[CATALOG_UNREADABLE]", "000000000001.json", "format version 2");
  }

  private WarehouseCatalog catalog() {
    return new WarehouseCatalog(
        io.enginesql.rdd.fs.FileSystem.of(folder.toString(), Map.of()), folder.toString());
  }

  private static EngineSession open(Path warehouse) {
    return EngineSession.builder()
        .master("local[2]")
        .config("spark.sql.warehouse.dir", warehouse.toString())
        .create();
  }
}
