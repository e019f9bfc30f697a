package io.enginesql.connector;

import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** Something that can be scanned. Tables that are equal must hold the same rows. */
public interface Table extends Serializable {
  /** What plans call the table. */
  String name();

  StructType schema();

  /**
   * Columns that a query gets only by naming them, such as {@code _metadata}. Their positions
   * follow those of the schema.
   */
  default StructType hiddenColumns() {
    return new StructType();
  }

  /** The schema followed by the hidden columns: what the positions in a scan refer to. */
  default StructType allColumns() {
    StructType all = schema();
    for (StructField hidden : hiddenColumns().fields()) {
      all = all.add(hidden);
    }
    return all;
  }

  /** The last columns of the schema, if folder names hold their values. */
  default List<String> partitionColumns() {
    return List.of();
  }

  /**
   * The absolute paths or globs that the rows come from, by which a write finds what it makes
   * stale.
   */
  default List<String> locations() {
    return List.of();
  }

  /** The files that a scan would read now, if the table has any. */
  default List<String> files() {
    return List.of();
  }

  /** What is cheap to learn about the table's size. */
  TableStatistics statistics();

  /** What is cheap to learn about one column. */
  default ColumnStatistics columnStatistics(int column) {
    return ColumnStatistics.UNKNOWN;
  }

  /** This table with exactly the rows that pass all the filters, if the source can see to that. */
  default Optional<Table> filtered(List<ColumnFilter> filters) {
    return Optional.empty();
  }

  /**
   * A table of the keys and then the measures, if the source computes them exactly as the engine
   * would. It may have several rows for parts of one group, and without keys has at least one.
   */
  default Optional<Table> grouped(Grouping grouping) {
    return Optional.empty();
  }

  /** Divides a scan into tasks of about equal work, in the order of the table's rows. */
  List<Split> splits(ScanRequest request);
}
