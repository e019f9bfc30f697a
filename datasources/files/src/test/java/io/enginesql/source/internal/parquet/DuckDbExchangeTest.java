package io.enginesql.source.internal.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.connector.Domain;
import io.enginesql.connector.Table;
import io.enginesql.source.internal.RandomRows;
import io.enginesql.source.internal.Tables;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An independent reader and writer agrees with ours. */
class DuckDbExchangeTest {
  @TempDir Path folder;

  private void copy(String query, String options) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      statement.execute(
          "COPY (" + query + ") TO '" + folder.resolve("theirs.parquet") + "' (" + options + ")");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "COMPRESSION snappy",
        "COMPRESSION zstd, PARQUET_VERSION V2",
        "COMPRESSION brotli, PARQUET_VERSION V2",
        "COMPRESSION lz4_raw"
      })
  void rowsSurviveBeingRewritten(String options) throws SQLException {
    Batch rows = RandomRows.of(RandomRows.NESTED, 5000, options.length());
    Path ours = folder.resolve("ours.parquet");
    Tables.write(
        "parquet",
        ours,
        RandomRows.NESTED,
        rows,
        "singleFile",
        "true",
        "parquet.page.row.count.limit",
        "900");
    copy("FROM '" + ours + "'", options);
    assertThat(Tables.rows(Tables.open("parquet", folder.resolve("theirs.parquet"))))
        .isEqualTo(Tables.boxed(RandomRows.NESTED, rows));
  }

  @Test
  void readsTypesThatOnlyOthersWrite() throws SQLException {
    copy(
        """
        SELECT 255::UTINYINT, 4294967295::UINTEGER, 18446744073709551615::UBIGINT,
          '00112233-4455-6677-8899-aabbccddeeff'::UUID, INTERVAL '1 month 2 days 3 seconds',
          '2024-01-02 03:04:05.678'::TIMESTAMP_NS""",
        "FORMAT parquet");
    assertThat(Tables.text(Tables.open("parquet", folder)))
        .containsExactly(
            "255|4294967295|18446744073709551615|00112233-4455-6677-8899-aabbccddeeff|1 months 2 days 3 seconds|2024-01-02 03:04:05.678");
  }

  @Test
  void aBloomFilterRulesOutWhatBoundsCannot() throws SQLException {
    copy(
        "SELECT i % 50 * 2 AS n, repeat('long text ', 5) || i % 50 * 2 AS s FROM range(5000) t(i)",
        "FORMAT parquet");
    Table table = Tables.open("parquet", folder);
    for (long value = 0; value < 100; value += 2) {
      Domain text = new Domain(1, null, null, List.of(Bytes.of("long text ".repeat(5) + value)));
      assertThat(Tables.splits(table, 1, new Domain(0, null, null, List.of(value)), text))
          .isNotEmpty();
    }
    assertThat(Tables.splits(table, 1, new Domain(0, null, null, List.of(41L)))).isEmpty();
  }
}
