package io.enginesql.source.internal.hbase;

import io.enginesql.connector.Domain;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableStatistics;
import io.enginesql.types.StructType;
import io.enginesql.vector.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.hbase.TableNotFoundException;
import org.apache.hadoop.hbase.client.Connection;
import org.apache.hadoop.hbase.client.RegionLocator;

/** The rows of an HBase table that have a cell in one of the mapped columns. */
record HBaseTable(Cluster cluster, StructType schema, Mapping mapping) implements Table {
  /** HBase does not know how many rows it has, and its tables are seldom small. */
  private static final long ASSUMED_ROWS = 10_000_000;

  @Override
  public String name() {
    return "hbase " + cluster.table();
  }

  @Override
  public TableStatistics statistics() {
    return new TableStatistics(ASSUMED_ROWS, ASSUMED_ROWS * schema.defaultSize());
  }

  @Override
  public List<Split> splits(ScanRequest request) {
    List<KeyRange> keys = List.of(KeyRange.ALL);
    List<Domain> cellDomains = new ArrayList<>();
    for (Domain domain : request.domains()) {
      if (domain.column() == mapping.key()) {
        keys =
            KeyRange.intersect(
                keys, KeyRange.covering(domain, mapping.places().get(mapping.key()).codec()));
      } else {
        cellDomains.add(domain);
      }
    }
    List<Split> splits = new ArrayList<>();
    for (KeyRange region : regions()) {
      List<KeyRange> ranges = KeyRange.intersect(keys, List.of(region));
      if (!ranges.isEmpty()) {
        splits.add(
            new RegionRead(
                cluster, mapping, request.columns(), cellDomains, ranges, request.batchRows()));
      }
    }
    return splits;
  }

  /** Made from the first keys alone, so that they leave no gap while a region is being split. */
  private List<KeyRange> regions() {
    try (Connection connection = cluster.connect();
        RegionLocator locator = connection.getRegionLocator(cluster.tableName())) {
      byte[][] starts = locator.getStartKeys();
      if (starts.length == 0) {
        throw new TableNotFoundException(cluster.table());
      }
      List<KeyRange> regions = new ArrayList<>();
      Bytes start = Bytes.EMPTY;
      for (Bytes next :
          Stream.of(starts)
              .filter(key -> key.length > 0)
              .map(Bytes::of)
              .distinct()
              .sorted()
              .toList()) {
        regions.add(new KeyRange(start, next));
        start = next;
      }
      regions.add(new KeyRange(start, Bytes.EMPTY));
      return regions;
    } catch (IOException e) {
      throw cluster.failure("read", e);
    }
  }
}
