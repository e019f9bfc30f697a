package io.enginesql.connector;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a query needs of a table.
 *
 * @param columns positions in the table's schema; there may be none
 * @param domains rows outside any of these will be discarded
 * @param partitionFilter usable only while planning the splits
 * @param parallelism how many tasks can run at once
 * @param enoughRows a split may stop after so many; {@code Long.MAX_VALUE} if all are needed
 */
public record ScanRequest(
    List<Integer> columns,
    List<Domain> domains,
    PartitionFilter partitionFilter,
    int parallelism,
    int batchRows,
    long enoughRows) {
  /** A request for all rows. */
  public ScanRequest(
      List<Integer> columns,
      List<Domain> domains,
      PartitionFilter partitionFilter,
      int parallelism,
      int batchRows) {
    this(columns, domains, partitionFilter, parallelism, batchRows, Long.MAX_VALUE);
  }

  /** Judges a part of a table in which some columns have one value each. */
  @FunctionalInterface
  public interface PartitionFilter {
    /**
     * Whether rows with these boxed values, by position in the schema, can pass the query's
     * filters.
     */
    boolean mayMatch(Map<Integer, @Nullable Object> values);
  }
}
