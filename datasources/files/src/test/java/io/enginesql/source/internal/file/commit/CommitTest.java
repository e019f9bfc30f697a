package io.enginesql.source.internal.file.commit;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.SaveMode;
import io.enginesql.core.error.SqlException;
import io.enginesql.source.internal.Tables;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever happens at any step of a write, readers see the old rows or the new. */
class CommitTest {
  private static final StructType SCHEMA =
      new StructType().add("v", DataTypes.StringType).add("p", DataTypes.IntegerType);

  @TempDir Path root;

  /** Old rows lie in the partitions 1 and 2, and new ones go to 2 and 3. */
  enum Change {
    CREATE("new|2", "new|3"),
    OVERWRITE("new|2", "new|3"),
    APPEND("new|2", "new|3", "old|1", "old|2"),
    DYNAMIC("new|2", "new|3", "old|1"),
    FILE_TO_FOLDER("new|2", "new|3"),
    FOLDER_TO_FILE("new|2", "new|3"),
    FILE_TO_FILE("new|2", "new|3");

    final String after;

    Change(String... after) {
      this.after = List.of(after).toString();
    }

    void prepare(Path table) {
      if (this != CREATE) {
        write(table, "old", 1, SaveMode.Overwrite, name().startsWith("FILE"), "static");
      }
    }

    void apply(Path table) {
      SaveMode mode = this == APPEND ? SaveMode.Append : SaveMode.Overwrite;
      write(
          SteppedFiles.SCHEME + table,
          "new",
          2,
          mode,
          name().endsWith("FILE"),
          this == DYNAMIC ? "dynamic" : "static");
    }
  }

  private static void write(
      Object path, String value, int first, SaveMode mode, boolean single, String overwrite) {
    Batch rows = Tables.batch(SCHEMA, List.of(List.of(value, first), List.of(value, first + 1)));
    String[] options = {"singleFile", String.valueOf(single), "partitionOverwriteMode", overwrite};
    Tables.write(
        "csv",
        Tables.request(path, SCHEMA, mode, single ? List.of() : List.of("p"), options),
        rows);
  }

  private static String read(Object path) {
    try {
      return Tables.text(Tables.open("csv", path)).stream().sorted().toList().toString();
    } catch (AnalysisException missing) {
      return missing.getCondition();
    }
  }

  @AfterEach
  void stopStepping() {
    SteppedFiles.beforeEachChange(() -> {});
  }

  @ParameterizedTest
  @EnumSource
  void readersSeeOneSwitchFromOldToNew(Change change) {
    Path table = root.resolve("t");
    change.prepare(table);
    List<String> seen = new ArrayList<>(List.of(read(table)));
    SteppedFiles.beforeEachChange(() -> seen.add(read(table)));
    change.apply(table);
    seen.add(read(table));
    int first = seen.indexOf(change.after);
    assertThat(seen.subList(0, first)).containsOnly(seen.get(0));
    assertThat(seen.subList(first, seen.size())).containsOnly(change.after);
  }

  @Test
  void partitionsAndGlobsFollowThePendingCommit() {
    Path table = root.resolve("t");
    Change.OVERWRITE.prepare(table);
    Set<String> seen = new LinkedHashSet<>();
    SteppedFiles.beforeEachChange(
        () -> seen.add(read(table + "/p=2") + read(table + "/p=3") + read(table + "/*/*.csv")));
    Change.OVERWRITE.apply(table);
    assertThat(seen).containsExactly("[old]PATH_NOT_FOUND[old, old]", "[new][new][new, new]");
  }

  @ParameterizedTest
  @EnumSource
  void aFullDiskKeepsTheOldRowsUnlessTheWriteSucceeds(Change change) {
    boolean[] reached = {true};
    for (int failing = 0; reached[0]; failing++) {
      Path table = root.resolve(failing + "/t");
      change.prepare(table);
      String expected = read(table);
      AtomicInteger left = new AtomicInteger(failing);
      SteppedFiles.beforeEachChange(
          () -> {
            if (left.getAndDecrement() <= 0) {
              throw new IOException("No space left on device");
            }
          });
      try {
        change.apply(table);
        expected = change.after;
      } catch (SqlException e) {
        assertThat(e).hasMessageContaining("No space left");
      }
      reached[0] = left.get() < 0;
      assertThat(read(table)).as("step %d", failing).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CREATE", "OVERWRITE", "APPEND", "DYNAMIC"})
  void twoWritersGiveWhatOneAfterTheOtherWould(Change change) {
    String second = "[other|3, other|4]";
    String first =
        switch (change) {
          case APPEND -> "[new|2, new|3, other|3, other|4]";
          case DYNAMIC -> "[new|2, new|3, other|4]";
          default -> change.after;
        };
    Set<String> outcomes = new HashSet<>();
    for (int step = 0; ; step++) {
      Path table = root.resolve(step + "/t");
      change.prepare(table);
      AtomicInteger left = new AtomicInteger(step);
      SteppedFiles.beforeEachChange(
          () -> {
            if (left.getAndDecrement() == 0) {
              write(table, "other", 3, SaveMode.Overwrite, false, "static");
            }
          });
      change.apply(table);
      if (left.get() >= 0) {
        break;
      }
      outcomes.add(read(table));
    }
    assertThat(outcomes).containsExactlyInAnyOrder(first, second);
  }

  @Test
  void aKilledProcessLeavesOldOrNewAndTheNextWriteCleansUp() throws Exception {
    Set<String> outcomes = new HashSet<>();
    boolean killed = true;
    for (int step = 1; killed; step++) {
      Path table = root.resolve(step + "/t");
      Change.OVERWRITE.prepare(table);
      killed = killAt(step, table);
      List<String> before = Tables.files(table);
      String seen = read(table);
      outcomes.add(seen);
      assertThat(Tables.files(table)).as("reading writes nothing").isEqualTo(before);
      write(table, "more", 8, SaveMode.Append, false, "static");
      assertThat(read(table)).isEqualTo("[more|8, more|9, " + seen.substring(1));
      assertThat(Tables.files(table))
          .hasSize(5)
          .allMatch(name -> name.matches("_SUCCESS|p=\\d/part.csv"));
    }
    assertThat(outcomes).containsExactlyInAnyOrder("[old|1, old|2]", Change.OVERWRITE.after);
  }

  /** Returns whether the writer was still at work. */
  private static boolean killAt(int step, Path table) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process writer =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                table.toString(),
                String.valueOf(step))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (BufferedReader output = writer.inputReader()) {
      String said = output.readLine();
      assertThat(said).isIn("waiting", "done");
      return said.equals("waiting");
    } finally {
      writer.destroyForcibly().waitFor();
    }
  }

  /** Overwrites a table, but stops at one step until it is killed. */
  public static final class Victim {
    private Victim() {}

    public static void main(String[] arguments) {
      AtomicInteger left = new AtomicInteger(Integer.parseInt(arguments[1]));
      SteppedFiles.beforeEachChange(
          () -> {
            if (left.decrementAndGet() == 0) {
              System.out.println("waiting");
              System.exit(System.in.read());
            }
          });
      Change.OVERWRITE.apply(Path.of(arguments[0]));
      System.out.println("done");
    }
  }
}
