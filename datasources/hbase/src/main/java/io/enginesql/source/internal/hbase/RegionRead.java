package io.enginesql.source.internal.hbase;

import io.enginesql.connector.Domain;
import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.source.internal.hbase.Mapping.Place;
import io.enginesql.vector.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.hbase.CompareOperator;
import org.apache.hadoop.hbase.client.Get;
import org.apache.hadoop.hbase.client.Scan;
import org.apache.hadoop.hbase.filter.BinaryComparator;
import org.apache.hadoop.hbase.filter.Filter;
import org.apache.hadoop.hbase.filter.FilterList;
import org.apache.hadoop.hbase.filter.FirstKeyOnlyFilter;
import org.apache.hadoop.hbase.filter.QualifierFilter;
import org.apache.hadoop.hbase.filter.SingleColumnValueFilter;
import org.jspecify.annotations.Nullable;

/**
 * What a task asks of one region.
 *
 * @param domains those of columns other than the key
 */
record RegionRead(
    Cluster cluster,
    Mapping mapping,
    List<Integer> columns,
    List<Domain> domains,
    List<KeyRange> ranges,
    int batchRows)
    implements Split {
  @Override
  public SplitReader open() {
    try {
      return new RegionReader(this);
    } catch (IOException e) {
      throw cluster.failure("read", e);
    }
  }

  Scan scan(KeyRange range) {
    Scan scan =
        new Scan()
            .withStartRow(range.start().toArray())
            .withStopRow(range.stop().toArray())
            .setCacheBlocks(false)
            .setFilter(filter());
    searched()
        .forEach(place -> scan.addColumn(place.family().toArray(), place.qualifier().toArray()));
    return scan;
  }

  Get get(KeyRange oneKey) {
    Get get = new Get(oneKey.start().toArray()).setFilter(filter());
    searched()
        .forEach(place -> get.addColumn(place.family().toArray(), place.qualifier().toArray()));
    return get;
  }

  private List<Place> wanted() {
    return columns.stream()
        .filter(column -> column != mapping.key())
        .map(mapping.places()::get)
        .toList();
  }

  /**
   * HBase omits a row that has none of the cells asked for, which is right only if a filter needs
   * one.
   */
  private List<Place> searched() {
    return domains.isEmpty() ? mapping.cells() : wanted();
  }

  private @Nullable Filter filter() {
    List<Filter> filters = new ArrayList<>();
    if (domains.isEmpty()) {
      if (!wanted().isEmpty() && wanted().containsAll(mapping.cells())) {
        return null;
      }
      // One cell of any column shows that the row is there.
      filters.add(new FirstKeyOnlyFilter());
      wanted()
          .forEach(
              place ->
                  filters.add(
                      new QualifierFilter(
                          CompareOperator.EQUAL,
                          new BinaryComparator(place.qualifier().toArray()))));
      return new FilterList(FilterList.Operator.MUST_PASS_ONE, filters);
    }
    for (Domain domain : domains) {
      Place place = mapping.places().get(domain.column());
      List<KeyRange> values =
          KeyRange.covering(
              new Domain(domain.column(), domain.low(), domain.high(), null), place.codec());
      if (values.size() == 1) {
        filters.add(compare(place, CompareOperator.GREATER_OR_EQUAL, values.get(0).start()));
        if (values.get(0).stop().length() > 0) {
          filters.add(compare(place, CompareOperator.LESS, values.get(0).stop()));
        }
      }
    }
    return filters.isEmpty() ? null : new FilterList(filters);
  }

  private static Filter compare(Place place, CompareOperator operator, Bytes value) {
    SingleColumnValueFilter filter =
        new SingleColumnValueFilter(
            place.family().toArray(), place.qualifier().toArray(), operator, value.toArray());
    filter.setFilterIfMissing(true);
    return filter;
  }
}
