package io.enginesql.source.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.connector.Options;
import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.connector.Table;
import io.enginesql.connector.WriteRequest;
import io.enginesql.core.SaveMode;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written equals what is read. */
class RoundTripTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1,snappy",
    "2,none",
    "3,gzip",
    "4,zstd",
    "5,lz4",
    "6,snappy",
    "7,snappy",
    "8,snappy"
  })
  void parquet(int seed, String codec) {
    Batch rows = RandomRows.of(RandomRows.NESTED, 5000, seed);
    SqlSettings settings =
        Tables.SETTINGS.with("spark.sql.parquet.writeLegacyFormat", String.valueOf(seed % 3 == 0));
    Options options =
        Tables.options(
            "compression",
            codec,
            "parquet.page.row.count.limit",
            "" + 211 * seed,
            "parquet.block.size",
            "500000");
    Tables.write(
        "parquet",
        new WriteRequest(
            folder.toString(),
            RandomRows.NESTED,
            SaveMode.Overwrite,
            List.of(),
            Map.of(),
            false,
            options,
            settings),
        rows);
    Table table = Tables.open("parquet", folder);
    assertThat(table.schema()).isEqualTo(RandomRows.NESTED);
    assertThat(Tables.rows(table)).isEqualTo(Tables.boxed(RandomRows.NESTED, rows));
    checkSelections(table, rows, new Random(seed));
  }

  /** Reads random rows of random columns, and leaves the rest to be skipped. */
  private static void checkSelections(Table table, Batch expected, Random random) {
    int first = 0;
    for (Split split : Tables.splits(table, 2)) {
      try (SplitReader reader = split.open()) {
        for (int size = reader.advance(); size >= 0; first += size, size = reader.advance()) {
          for (int column = 0; column < expected.width(); column++) {
            double share = new double[] {0, 0.002, 0.1, 0.9}[random.nextInt(4)];
            int[] rows =
                IntStream.range(0, size).filter(row -> random.nextDouble() < share).toArray();
            FlatVector read = reader.read(column, rows, rows.length).flatten();
            for (int i = 0; i < rows.length; i++) {
              assertThat(read.compare(i, expected.column(column).flatten(), first + rows[i]))
                  .isZero();
            }
          }
        }
      }
    }
    assertThat(first).isEqualTo(expected.size());
  }

  @ParameterizedTest
  @CsvSource({
    "1,none,UTF-8",
    "2,gzip,UTF-16",
    "3,zstd,GB18030",
    "4,bzip2,UTF-32",
    "5,snappy,UTF-8"
  })
  void csv(int seed, String codec, String charset) {
    Batch rows = RandomRows.of(RandomRows.FLAT, 2000, seed);
    String[] options = {
      "compression",
      codec,
      "encoding",
      charset,
      "header",
      "true",
      "multiLine",
      "true",
      "mode",
      "FAILFAST"
    };
    Tables.write("csv", folder, RandomRows.FLAT, rows, options);
    assertThat(Tables.rows(Tables.open("csv", folder, RandomRows.FLAT, Tables.options(options))))
        .isEqualTo(Tables.boxed(RandomRows.FLAT, rows));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void json(int seed) {
    Batch rows = RandomRows.of(RandomRows.NESTED, 7000, seed);
    Tables.write("json", folder, RandomRows.NESTED, rows);
    assertThat(
            Tables.rows(
                Tables.open("json", folder, RandomRows.NESTED, Tables.options("mode", "FAILFAST"))))
        .isEqualTo(Tables.boxed(RandomRows.NESTED, rows));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void everyLineOfADividedFileIsReadOnce(String lineEnd) throws IOException {
    List<String> lines = IntStream.range(0, 400_000).mapToObj(i -> "é" + i).toList();
    Path file =
        Files.writeString(folder.resolve("lines.txt"), "\ufeff" + String.join(lineEnd, lines));
    Table text = Tables.open("text", file);
    assertThat(Tables.splits(text, 3)).hasSize(3);
    assertThat(Tables.text(text)).isEqualTo(lines);
    assertThat(Tables.text(Tables.open("csv", file, "header", "true")))
        .isEqualTo(lines.subList(1, lines.size()));
  }
}
