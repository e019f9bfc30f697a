package io.enginesql.parser.internal.statement;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The clauses that follow the columns of CREATE TABLE.
 *
 * @param provider the name after USING
 * @param storedAs the format after STORED AS, or {@code hive} if the options name one of Hive's
 * @param rowFormat the text of the ROW FORMAT clause
 */
public record TableClauses(
    @Nullable String provider,
    Map<String, String> options,
    Map<String, String> properties,
    List<String> partitionedBy,
    @Nullable Buckets buckets,
    List<List<String>> clusterBy,
    @Nullable String location,
    @Nullable String comment,
    @Nullable String storedAs,
    @Nullable String rowFormat) {
  /** {@code CLUSTERED BY (columns) SORTED BY (sortedBy) INTO count BUCKETS}. */
  public record Buckets(List<String> columns, List<String> sortedBy, int count) {}
}
