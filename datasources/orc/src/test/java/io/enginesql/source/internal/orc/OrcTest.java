package io.enginesql.source.internal.orc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.Domain;
import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.source.internal.RandomRows;
import io.enginesql.source.internal.Tables;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrcTest {
  private static final StructType IDS = new StructType().add("id", DataTypes.IntegerType);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"zstd", "none", "snappy", "lz4", "zlib", "lzo"})
  void whatIsWrittenIsRead(String codec) {
    Batch rows = RandomRows.of(RandomRows.NESTED, 6000, codec.hashCode());
    Tables.write(
        "orc",
        folder,
        RandomRows.NESTED,
        rows,
        "compression",
        codec,
        "orc.stripe.row.count",
        "2000");
    Table table = Tables.open("orc", folder);
    assertThat(table.schema()).isEqualTo(RandomRows.NESTED);
    assertThat(Tables.rows(table)).isEqualTo(Tables.boxed(RandomRows.NESTED, rows));
  }

  @Test
  void skipsStripesAndReadsUnderAnotherSchema() {
    Batch rows = Tables.batch(IDS, IntStream.range(0, 7000).mapToObj(List::of).toList());
    Tables.write("orc", folder, IDS, rows, "orc.stripe.row.count", "700");
    StructType wider =
        new StructType().add("absent", DataTypes.StringType).add("ID", DataTypes.LongType);
    Table table = Tables.open("orc", folder, wider, Options.NONE);
    assertThat(table.statistics().rows()).isEqualTo(7000);
    assertThat(Tables.text(table, new Domain(1, 6999L, null, null)))
        .hasSize(700)
        .endsWith("NULL|6999");
  }

  @Test
  void aTruncatedFileIsNamed() throws IOException {
    Path file = folder.resolve("cut.orc");
    Tables.write("orc", file, IDS, Tables.batch(IDS, List.of(List.of(1))), "singleFile", "true");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 60));
    assertThatThrownBy(() -> Tables.open("orc", file))
        .hasMessageContainingAll("cut.orc", "truncated");
  }
}
