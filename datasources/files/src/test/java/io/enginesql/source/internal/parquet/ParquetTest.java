package io.enginesql.source.internal.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.ColumnStatistics;
import io.enginesql.connector.Domain;
import io.enginesql.connector.Options;
import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.connector.Table;
import io.enginesql.core.error.SqlException;
import io.enginesql.source.internal.RandomRows;
import io.enginesql.source.internal.Tables;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.FlatVector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetTest {
  private static final StructType NUMBERS =
      new StructType().add("id", DataTypes.LongType).add("kind", DataTypes.StringType);

  @TempDir Path folder;

  private Table numbers(int rows) {
    List<List<Object>> values =
        IntStream.range(0, rows)
            .mapToObj(i -> Arrays.<Object>asList(i, i % 10 == 0 ? null : "kind " + i % 7))
            .toList();
    Tables.write(
        "parquet",
        folder,
        NUMBERS,
        Tables.batch(NUMBERS, values),
        "parquet.page.row.count.limit",
        "1000");
    return Tables.open("parquet", folder);
  }

  @Test
  void readsOnlyThePagesThatADomainAllows() {
    Table table = numbers(10_000);
    assertThat(Tables.rows(table, new Domain(0, 2500L, 3000L, null)))
        .hasSize(2000)
        .first()
        .isEqualTo(Arrays.asList(2000L, null));
    assertThat(
            Tables.rows(
                table,
                new Domain(0, null, null, List.of(5L, 9999L)),
                new Domain(0, 1000L, null, null)))
        .hasSize(1000);
    assertThat(Tables.splits(table, 2, new Domain(1, Bytes.of("z"), null, null))).isEmpty();
  }

  @Test
  void pruningNeverLosesARowThatPasses() {
    StructType schema = RandomRows.FLAT;
    Batch batch = RandomRows.of(schema, 600, 11);
    Tables.write("parquet", folder, schema, batch, "parquet.page.row.count.limit", "7");
    Table table = Tables.open("parquet", folder);
    for (List<Object> row : Tables.boxed(schema, batch).subList(300, 305)) {
      Domain[] domains =
          IntStream.range(0, row.size())
              .filter(i -> row.get(i) != null)
              .mapToObj(i -> new Domain(i, row.get(i), row.get(i), null))
              .toArray(Domain[]::new);
      assertThat(Tables.rows(table, domains)).contains(row).hasSizeLessThan(600);
    }
  }

  @Test
  void oneRowGroupIsSharedEvenlyAndKeepsItsDictionary() {
    Table table = numbers(200_000);
    assertThat(table.statistics().rows()).isEqualTo(200_000);
    assertThat(table.columnStatistics(0)).isEqualTo(new ColumnStatistics(0L, 199_999L, 200_000, 0));
    assertThat(table.columnStatistics(1))
        .isEqualTo(new ColumnStatistics(Bytes.of("kind 0"), Bytes.of("kind 6"), 7, 0.1));
    assertThat(Tables.splits(table, 4)).hasSize(4);
    for (Split split : Tables.splits(table, 4)) {
      Set<FlatVector> dictionaries = new HashSet<>();
      int rows = 0;
      try (SplitReader reader = split.open()) {
        for (int size = reader.advance(); size >= 0; size = reader.advance()) {
          dictionaries.add(((DictionaryVector) reader.read(1, null, size)).dictionary());
          rows += size;
        }
      }
      assertThat(rows).isBetween(48_000, 52_000);
      assertThat(dictionaries).hasSize(1);
    }
  }

  @Test
  void mergesSchemasAndWidensTypes() {
    StructType inner = new StructType().add("x", DataTypes.IntegerType);
    StructType first = new StructType().add("a", DataTypes.IntegerType).add("s", inner);
    StructType second =
        new StructType()
            .add("s", new StructType().add("y", DataTypes.StringType))
            .add("A", DataTypes.IntegerType);
    Tables.write(
        "parquet",
        folder.resolve("1"),
        first,
        Tables.batch(first, List.of(List.of(1, List.of(2)))),
        "singleFile",
        "true");
    Tables.write(
        "parquet",
        folder.resolve("2"),
        second,
        Tables.batch(second, List.of(List.of(List.of("y"), 300))),
        "singleFile",
        "true");
    assertThat(Tables.text(Tables.open("parquet", folder))).containsExactly("1|{2}", "300|{null}");
    assertThat(Tables.text(Tables.open("parquet", folder, "mergeSchema", "true")))
        .containsExactly("1|{2, null}", "300|{null, y}");
    StructType wider =
        new StructType().add("a", new DecimalType(25, 2)).add("absent", DataTypes.DateType);
    assertThat(Tables.text(Tables.open("parquet", folder, wider, Options.NONE)))
        .containsExactly("1.00|NULL", "300.00|NULL");
    for (DataType wrong : List.of(DataTypes.ByteType, DataTypes.StringType)) {
      assertThatThrownBy(
              () ->
                  Tables.rows(
                      Tables.open(
                          "parquet", folder, new StructType().add("a", wrong), Options.NONE)))
          .hasMessageContainingAll(folder.toString(), "is stored as INT");
    }
  }

  @Test
  void convertsOrRefusesTheOlderCalendar() {
    StructType schema =
        new StructType().add("d", DataTypes.DateType).add("t", DataTypes.TimestampType);
    long day = LocalDate.of(1000, 1, 6).toEpochDay();
    Tables.write(
        "parquet",
        folder,
        schema,
        Tables.batch(schema, List.of(List.of(day, (day * 24 + 8) * 3_600_000_000L))));
    assertThat(Tables.text(Tables.open("parquet", folder, "datetimeRebaseMode", "LEGACY")))
        .containsExactly("1000-01-01|1000-01-01 00:00:00");
    assertThatThrownBy(
            () -> Tables.rows(Tables.open("parquet", folder, "datetimeRebaseMode", "EXCEPTION")))
        .hasMessageContaining("LEGACY");
  }

  @Test
  void damageGivesAnErrorThatNamesTheFile() throws IOException {
    Path file = folder.resolve("data.parquet");
    Tables.write(
        "parquet",
        file,
        RandomRows.NESTED,
        RandomRows.of(RandomRows.NESTED, 200, 5),
        "singleFile",
        "true");
    byte[] sound = Files.readAllBytes(file);
    Random random = new Random(1);
    int errors = 0;
    for (int attempt = 0; attempt < 400; attempt++) {
      byte[] damaged =
          Arrays.copyOf(sound, attempt < 20 ? random.nextInt(sound.length) : sound.length);
      damaged[random.nextInt(damaged.length)] = (byte) (attempt % 2 == 0 ? 0xff : random.nextInt());
      Files.write(file, damaged);
      try {
        Tables.rows(Tables.open("parquet", file));
      } catch (SqlException e) {
        assertThat(e).hasMessageContaining("data.parquet");
        errors++;
      }
    }
    assertThat(errors).isGreaterThan(200);
    Files.write(file, Arrays.copyOf(sound, 100));
    assertThat(
            Tables.rows(
                Tables.open(
                    "parquet", file, NUMBERS, Tables.options("ignoreCorruptFiles", "true"))))
        .isEmpty();
  }
}
