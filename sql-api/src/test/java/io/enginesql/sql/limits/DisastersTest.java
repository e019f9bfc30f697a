package io.enginesql.sql.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A process that is killed, or whose disk takes no more, loses no table and leaves no files. */
class DisastersTest {
  private static final String SPILLING =
      "SELECT id FROM (SELECT id, rank() OVER (ORDER BY hash(id)) r FROM range(#)) WHERE r > 0";

  @TempDir Path folder;

  @Test
  void aKilledProcess() throws Exception {
    try (OtherProcess other = new OtherProcess(List.of(), settings())) {
      assertThat(other.answer(overwrite("SELECT id FROM range(5)"))).isEqualTo("[]");
      other.start(
          overwrite(
              SPILLING.replace("#", "5000")
                  + " UNION ALL SELECT id FROM range(0, 1000000000000000, 1, 1) WHERE xxhash64(id) = 0"));
      while (files("spill-").isEmpty() || files(".engine-staging-").isEmpty()) {
        assertThat(other.isAlive()).isTrue();
        Thread.sleep(20);
      }
    }
    assertThat(files("spill-")).isNotEmpty();
    try (OtherProcess next = new OtherProcess(List.of(), settings())) {
      assertThat(next.answer(count())).isEqualTo("[[5]]");
      assertThat(next.answer(overwrite(SPILLING.replace("#", "5000")))).isEqualTo("[]");
      assertThat(next.answer(count())).isEqualTo("[[5000]]");
      assertNothingIsLeft();
    }
  }

  /** A limit on the size of files fails writes as a full disk does, and needs no privilege. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullDisk() throws IOException {
    List<String> limited = List.of("sh", "-c", "ulimit -f 128 && exec \"$@\"", "sh");
    try (OtherProcess other = new OtherProcess(limited, settings())) {
      assertThat(other.answer(overwrite("SELECT id FROM range(5)"))).isEqualTo("[]");
      assertThat(other.answer(overwrite("SELECT xxhash64(id) id FROM range(200000)")))
          .startsWith("[TASK_WRITE_FAILED]");
      assertNothingIsLeft();
      for (String query :
          List.of(
              SPILLING.replace("#", "400000"),
              "SELECT id FROM range(0, 400000, 1, 1) SORT BY -id")) {
        assertThat(other.answer(overwrite(query + " LIMIT 199999"))).contains("spark.local.dir");
        assertNothingIsLeft();
      }
      assertThat(other.answer("CREATE DATABASE d COMMENT '" + "x".repeat(200_000) + "'"))
          .startsWith("[CATALOG_UNWRITABLE]");
      assertNothingIsLeft();
      assertThat(other.answer("SHOW DATABASES")).isEqualTo("[[default]]");
      assertThat(other.answer(count())).isEqualTo("[[5]]");
    }
  }

  private void assertNothingIsLeft() throws IOException {
    assertThat(files(".draft-")).isEmpty();
    assertThat(files("spill-")).isEmpty();
    assertThat(files(".engine-")).isEmpty();
  }

  private String[] settings() {
    return new String[] {
      "spark.local.dir=" + folder.resolve("spills"),
      "spark.sql.warehouse.dir=" + folder.resolve("warehouse"),
      "engine.memory.budget=8k"
    };
  }

  private String overwrite(String query) {
    return "INSERT OVERWRITE DIRECTORY '" + folder.resolve("table") + "' USING parquet " + query;
  }

  private String count() {
    return "SELECT count(*) FROM parquet.`" + folder.resolve("table") + "`";
  }

  private List<Path> files(String prefix) throws IOException {
    while (true) {
      try (Stream<Path> paths = Files.walk(folder)) {
        return paths.filter(path -> path.getFileName().toString().startsWith(prefix)).toList();
      } catch (UncheckedIOException e) {
        // The other process may delete a file during the walk.
        if (!(e.getCause() instanceof NoSuchFileException)) {
          throw e;
        }
      }
    }
  }
}
