package io.enginesql.source.internal.hive;

import io.enginesql.connector.ColumnStatistics;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableStatistics;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table whose estimates come from the metastore, where that has them. */
record AnalyzedTable(Table rows, Map<String, String> parameters) implements Table {
  @Override
  public String name() {
    return rows.name();
  }

  @Override
  public StructType schema() {
    return rows.schema();
  }

  @Override
  public StructType hiddenColumns() {
    return rows.hiddenColumns();
  }

  @Override
  public List<String> partitionColumns() {
    return rows.partitionColumns();
  }

  @Override
  public List<String> locations() {
    return rows.locations();
  }

  @Override
  public List<String> files() {
    return rows.files();
  }

  @Override
  public TableStatistics statistics() {
    return new HiveStatistics(parameters)
        .rows()
        .map(count -> new TableStatistics(count, (long) ((double) count * schema().defaultSize())))
        .orElseGet(rows::statistics);
  }

  @Override
  public ColumnStatistics columnStatistics(int column) {
    ColumnStatistics recorded = new HiveStatistics(parameters).of(allColumns().apply(column));
    return recorded.equals(ColumnStatistics.UNKNOWN) ? rows.columnStatistics(column) : recorded;
  }

  @Override
  public List<Split> splits(ScanRequest request) {
    return rows.splits(request);
  }

  /** Other figures do not make other rows. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AnalyzedTable that && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return rows.hashCode();
  }
}
