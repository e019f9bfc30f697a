package io.enginesql.sql;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.core.Row;
import io.enginesql.rdd.Tuple2;
import io.enginesql.types.CalendarInterval;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens what earlier releases stored. The samples are never changed or written again: a new version
 * of a format gets new ones beside them.
 */
class StoredFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/stored/0.1");

  @TempDir Path folder;
  private EngineSession session;

  @BeforeEach
  void openCopyOfSamples() throws IOException {
    try (Stream<Path> paths = Files.walk(SAMPLES)) {
      for (Path path : paths.skip(1).toList()) {
        Files.copy(path, folder.resolve(SAMPLES.relativize(path)));
      }
    }
    session =
        EngineSession.builder()
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .config("spark.sql.session.timeZone", "UTC")
            .create();
  }

  @AfterEach
  void close() {
    session.close();
  }

  private List<String> rows(String query) {
    return session.sql(query).collectAsList().stream().map(row -> row.mkString("|")).toList();
  }

  @Test
  void tablesKeepTheirRowsAndDefinitions() {
    assertThat(rows("SHOW TABLES IN shop"))
        .containsExactlyInAnyOrder(
            "shop|kinds|false", "shop|notes|false", "shop|sales|false", "shop|takings|false");
    assertThat(rows("DESCRIBE DATABASE EXTENDED shop"))
        .contains("Comment|A shop", "Properties|((season,spring))");
    assertThat(rows("SELECT * FROM shop.sales"))
        .containsExactlyInAnyOrder(
            "tape|2.50|2024-03-01", "glue|4.00|2024-03-01", "纸|1.25|2024-03-02", "pin|0.10|null");
    assertThat(rows("SHOW PARTITIONS shop.sales")).hasSize(3).contains("day=2024-03-02");
    assertThat(rows("SHOW TBLPROPERTIES shop.sales")).contains("team|tills");
    assertThat(rows("DESCRIBE EXTENDED shop.sales"))
        .contains("item|string|What was sold", "price|decimal(8,2)|null", "Comment|All sales|")
        .anyMatch(row -> row.matches("Statistics\\|\\d+ bytes, 4 rows\\|"));
    assertThat(rows("SELECT * FROM shop.notes")).containsExactly("1|one;two");
    assertThat(rows("SELECT to_json(struct(*)) FROM shop.kinds"))
        .containsExactly(
            """
            {"flag":true,"tiny":1,"big":2,"real":0.5,"code":"ab ","bytes":"AQI=",\
            "at":"2024-03-01T10:00:00.000Z","local":"2024-03-01T11:00:00.000",\
            "list":[1,null],"pairs":{"k":"v"},"nested":{"a":1}}""");
  }

  @Test
  void viewsAndFunctionsKeepTheirMeaning() {
    assertThat(rows("SELECT * FROM shop.takings"))
        .containsExactlyInAnyOrder("2024-03-01|6.50", "2024-03-02|1.25", "null|0.10");
    assertThat(rows("SELECT shop.times(21), shop.times(2, 5)")).containsExactly("42|10");
    assertThat(rows("SELECT * FROM shop.dearer(3)")).containsExactly("glue");
  }

  @Test
  void theWarehouseTakesFurtherChanges() {
    session.sql("INSERT INTO shop.sales (item, day) VALUES ('clip', DATE '2024-03-02')");
    session.sql("ALTER TABLE shop.notes RENAME TO shop.remarks");
    assertThat(rows("SELECT price FROM shop.sales WHERE item = 'clip'")).containsExactly("9.99");
    assertThat(rows("SELECT id FROM shop.remarks")).containsExactly("1");
  }

  /** The commit replaces partition 1 by two files, of which it had moved one. */
  @Test
  void aCommitThatWasCutShortIsReadAndCompleted() {
    Path table = folder.resolve("interrupted");
    String query = "SELECT word FROM json.`" + table + "`";
    assertThat(rows(query)).containsExactlyInAnyOrder("moved", "staged", "kept");

    session
        .sql("SELECT 'later' AS word, 2 AS part")
        .write()
        .partitionBy("part")
        .mode("append")
        .json(table.toString());
    assertThat(rows(query)).containsExactlyInAnyOrder("moved", "staged", "kept", "later");
    assertThat(table.resolve("_commit")).doesNotExist();
    assertThat(table.resolve("part=1/old.json")).doesNotExist();
  }

  @Test
  void anObjectFileKeepsItsObjects() {
    assertThat(session.sparkContext().objectFile(folder.resolve("objects").toString()).collect())
        .containsExactly("text", 7L, new Tuple2<>("key", 1));
  }

  /** Java's serialization names the classes of a row and its schema, internal ones included. */
  @Test
  void anObjectFileKeepsRowsWithTheirSchema() {
    Row row = session.sparkContext().<Row>objectFile(folder.resolve("rows").toString()).first();
    assertThat(row.schema().catalogString())
        .isEqualTo(
            "struct<n:int,price:decimal(3,2),tags:array<string>,sizes:map<string,bigint>,"
                + "inner:struct<yes:boolean>,day:date,wait:interval day,gap:interval,none:void>");
    assertThat(row.mkString("|")).startsWith("1|2.50|[a, b]|{k=3}|[true]|2024-03-01|PT48H|");
    assertThat(row.get(7)).isEqualTo(new CalendarInterval(1, 2, 0));
    assertThat(row.isNullAt(8)).isTrue();
  }
}
