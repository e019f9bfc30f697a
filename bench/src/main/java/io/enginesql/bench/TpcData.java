package io.enginesql.bench;

import io.trino.tpcds.Results;
import io.trino.tpcds.Session;
import io.trino.tpcds.Table;
import io.trino.tpcds.column.ColumnType;
import io.trino.tpch.TpchColumnType;
import io.trino.tpch.TpchEntity;
import io.trino.tpch.TpchTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the TPC tables as bar-separated text with their columns beside them, and unpacks the
 * queries.
 */
record TpcData(Path folder) {
  void generateTpch(double scale) throws IOException {
    for (TpchTable<?> table : TpchTable.getTables()) {
      Stream<String> lines =
          StreamSupport.stream(table.createGenerator(scale, 1, 1).spliterator(), false)
              .map(TpchEntity::toLine)
              .map(line -> line.substring(0, line.length() - 1));
      write(
          table.getTableName(),
          table.getColumns().stream()
              .map(column -> column.getColumnName() + " " + sqlType(column.getType())),
          lines);
    }
  }

  void generateTpcds(double scale) throws IOException {
    for (Table table : Table.getBaseTables()) {
      Results results =
          Results.constructResults(
              table, Session.getDefaultSession().withScale(scale).withTable(table));
      Stream<String> lines =
          StreamSupport.stream(results.spliterator(), false)
              .flatMap(withChildren -> withChildren.stream().limit(1))
              .map(
                  cells ->
                      String.join(
                          "|", cells.stream().map(cell -> cell == null ? "" : cell).toList()));
      write(
          table.getName(),
          Arrays.stream(table.getColumns())
              .map(column -> column.getName() + " " + sqlType(column.getType())),
          lines);
    }
  }

  void unpackQueries(Path jar, String suite) throws IOException {
    Path queries = Files.createDirectories(folder.resolve("queries"));
    try (ZipFile archive = new ZipFile(jar.toFile())) {
      for (ZipEntry entry :
          archive.stream()
              .filter(entry -> entry.getName().matches(suite + "/\\w+\\.sql"))
              .toList()) {
        String sql =
            new String(archive.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        // The generator has a later version's name for this column.
        Files.writeString(
            queries.resolve(Path.of(entry.getName()).getFileName()),
            sql.replaceAll("c_last_review_date\\b", "$0_sk"));
      }
    }
  }

  private void write(String table, Stream<String> columns, Stream<String> lines)
      throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("columns")).resolve(table),
        String.join(", ", columns.toList()));
    Iterable<String> once = lines::iterator;
    Files.write(
        Files.createDirectories(folder.resolve("text").resolve(table)).resolve("rows.csv"), once);
  }

  private static String sqlType(TpchColumnType type) {
    return switch (type.getBase()) {
      case IDENTIFIER -> "BIGINT";
      case INTEGER -> "INT";
      case DATE -> "DATE";
      case DOUBLE -> "DECIMAL(15,2)";
      case VARCHAR -> "STRING";
    };
  }

  private static String sqlType(ColumnType type) {
    return switch (type.getBase()) {
      case IDENTIFIER -> "BIGINT";
      case INTEGER -> "INT";
      case DATE -> "DATE";
      case DECIMAL ->
          String.format(
              Locale.ROOT,
              "DECIMAL(%d,%d)",
              type.getPrecision().orElseThrow(),
              type.getScale().orElseThrow());
      case CHAR, VARCHAR, TIME -> "STRING";
    };
  }
}
