package io.enginesql.source.internal.file.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableWrite;
import io.enginesql.connector.TaskWriter;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.core.SaveMode;
import io.enginesql.source.internal.Tables;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWriteTest {
  private static final StructType SCHEMA =
      new StructType()
          .add("v", DataTypes.IntegerType)
          .add("a", DataTypes.StringType)
          .add("b", DataTypes.IntegerType);
  private static final List<String> BOTH = List.of("a", "b");

  @TempDir Path root;

  private static Batch row(int v, @Nullable String a, int b) {
    return Tables.batch(SCHEMA, List.of(Arrays.asList(v, a, b)));
  }

  private void write(SaveMode mode, List<String> partitions, Batch... tasks) {
    Tables.write("parquet", Tables.request(root.resolve("t"), SCHEMA, mode, partitions), tasks);
  }

  private List<String> read() {
    return Tables.text(Tables.open("parquet", root.resolve("t")));
  }

  @Test
  void theFourModes() {
    write(SaveMode.Ignore, List.of(), row(1, "x", 1));
    write(SaveMode.Ignore, List.of(), row(2, "x", 1));
    assertThatThrownBy(() -> write(SaveMode.ErrorIfExists, List.of()))
        .hasMessageStartingWith("[PATH_ALREADY_EXISTS]");
    write(SaveMode.Append, List.of(), row(3, "x", 1));
    assertThat(read()).containsExactlyInAnyOrder("1|x|1", "3|x|1");
    write(SaveMode.Overwrite, List.of());
    assertThat(read()).isEmpty();
    assertThat(Tables.open("parquet", root.resolve("t")).schema()).isEqualTo(SCHEMA);
  }

  @Test
  void anyTextCanNameAPartition() throws IOException {
    write(
        SaveMode.Append,
        BOTH,
        row(1, "../a/b=c%41\n*", 1),
        row(2, null, 2),
        Tables.batch(SCHEMA, List.of()));
    assertThat(read()).containsExactly("1|../a/b=c%41\n*|1", "2|NULL|2");
    assertThat(Tables.files(root))
        .containsExactly(
            "t/_SUCCESS",
            "t/a=..%2Fa%2Fb%3Dc%2541%0A%2A/b=1/part.snappy.parquet",
            "t/a=__HIVE_DEFAULT_PARTITION__/b=2/part.snappy.parquet");
  }

  @Test
  void aStaticOverwriteReplacesThePartitionsThatItNames() {
    write(SaveMode.Append, BOTH, row(1, "x", 1), row(2, "x", 2), row(3, "y", 1));
    String path = root.resolve("t").toString();
    Tables.write(
        "parquet",
        new WriteRequest(
            path,
            SCHEMA,
            SaveMode.Overwrite,
            BOTH,
            Map.of("A", "x"),
            false,
            Options.NONE,
            Tables.SETTINGS),
        row(4, "x", 3));
    assertThat(read()).containsExactly("4|x|3", "3|y|1");
    assertThat(root.resolve("t/a=x/b=1")).doesNotExist();
  }

  @Test
  void anAppendMustKeepTheLayout() {
    write(SaveMode.Append, BOTH, row(1, "x", 1));
    assertThatThrownBy(() -> write(SaveMode.Append, List.of("b"), row(1, "x", 1)))
        .hasMessageContaining("partitioned by [a, b]");
  }

  @Test
  void rowsInAnyOrderGiveAFilePerPartitionUpToTheLimit() throws IOException {
    Batch rows =
        Tables.batch(
            SCHEMA, IntStream.range(0, 3000).mapToObj(i -> List.of(i, "x", i % 100)).toList());
    Tables.write(
        "parquet",
        Tables.request(root.resolve("t"), SCHEMA, SaveMode.Append, BOTH, "maxRecordsPerFile", "15"),
        rows);
    assertThat(Tables.files(root)).hasSize(201);
    assertThat(new HashSet<>(Tables.rows(Tables.open("parquet", root.resolve("t")))))
        .isEqualTo(new HashSet<>(Tables.boxed(SCHEMA, rows)));
  }

  @Test
  void onlyFinishedAttemptsCountAndTheOldRowsStayReadableUntilTheCommit() {
    write(SaveMode.Append, List.of(), row(1, "x", 1));
    Table old = Tables.open("parquet", root.resolve("t"));
    TableWrite write =
        TableProviders.named("parquet")
            .beginWrite(Tables.request(root.resolve("t"), SCHEMA, SaveMode.Overwrite, List.of()))
            .orElseThrow();
    try (TaskWriter failed = write.writers().open(0)) {
      failed.write(row(2, "failed", 1));
    }
    List<TaskWriter.Result> results = Tables.stage(write, row(3, "x", 1));
    assertThat(Tables.text(old)).containsExactly("1|x|1");
    write.commit(results);
    assertThat(Tables.text(old)).containsExactly("3|x|1");
  }

  @Test
  void anOverwriteRemovesALinkButNotWhatItPointsTo() throws IOException {
    Path precious =
        Files.writeString(Files.createDirectory(root.resolve("other")).resolve("keep.txt"), "x");
    write(SaveMode.Append, List.of(), row(1, "x", 1));
    Files.createSymbolicLink(root.resolve("t/link"), precious.getParent());
    write(SaveMode.Overwrite, List.of(), row(2, "x", 1));
    assertThat(Tables.files(root))
        .containsExactly("other/keep.txt", "t/_SUCCESS", "t/part.snappy.parquet");
  }

  @Test
  void aSingleFileDoesNotReplaceAFolderOfOtherThings() throws IOException {
    Files.writeString(root.resolve("notes.txt"), "x");
    assertThatThrownBy(
            () -> Tables.write("csv", root, SCHEMA, row(1, "x", 1), "singleFile", "true"))
        .hasMessageContaining("notes.txt");
  }
}
