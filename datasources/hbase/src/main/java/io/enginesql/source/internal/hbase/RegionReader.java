package io.enginesql.source.internal.hbase;

import io.enginesql.connector.SplitReader;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.source.internal.hbase.Mapping.Place;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.hbase.client.Connection;
import org.apache.hadoop.hbase.client.Get;
import org.apache.hadoop.hbase.client.Result;
import org.apache.hadoop.hbase.client.ResultScanner;
import org.apache.hadoop.hbase.client.Table;
import org.apache.hadoop.hbase.util.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Fetches single keys in groups and scans the other ranges, and decodes a column only for the rows
 * that are wanted.
 */
final class RegionReader implements SplitReader {
  private final RegionRead read;
  private final Connection connection;
  private final Deque<KeyRange> ranges;
  private @Nullable ResultScanner scanner;
  private List<Result> rows = List.of();

  RegionReader(RegionRead read) throws IOException {
    this.read = read;
    ranges = new ArrayDeque<>(read.ranges());
    connection = read.cluster().connect();
  }

  @Override
  public int advance() {
    try {
      do {
        if (scanner == null && ranges.isEmpty()) {
          return -1;
        }
        rows = Stream.of(fetch()).filter(row -> !row.isEmpty()).toList();
      } while (rows.isEmpty());
      return rows.size();
    } catch (IOException e) {
      throw read.cluster().failure("read", e);
    }
  }

  private Result[] fetch() throws IOException {
    if (scanner == null) {
      try (Table table = connection.getTable(read.cluster().tableName())) {
        List<Get> gets = new ArrayList<>();
        while (gets.size() < read.batchRows() && !ranges.isEmpty() && ranges.element().isOneKey()) {
          gets.add(read.get(ranges.remove()));
        }
        if (!gets.isEmpty()) {
          return table.get(gets);
        }
        scanner = table.getScanner(read.scan(ranges.remove()));
      }
    }
    Result[] next = scanner.next(read.batchRows());
    if (next.length == 0) {
      scanner.close();
      scanner = null;
    }
    return next;
  }

  @Override
  public Vector read(int column, int @Nullable [] wanted, int count) {
    int position = read.columns().get(column);
    Place place = read.mapping().places().get(position);
    byte[] family = place.family().toArray();
    byte[] qualifier = place.qualifier().toArray();
    TextReader decoder = place.codec().decoder();
    VectorBuilder values = VectorBuilder.of(place.codec().type(), count);
    for (int i = 0; i < count; i++) {
      Result row = rows.get(wanted == null ? i : wanted[i]);
      byte[] cell =
          position == read.mapping().key() ? row.getRow() : row.getValue(family, qualifier);
      if (cell == null) {
        values.appendNull();
      } else if (!decoder.read(cell, 0, cell.length, values)) {
        throw new SqlException(
            "FAILED_HBASE",
            "In the row '"
                + Bytes.toStringBinary(row.getRow())
                + "' of `"
                + read.cluster().table()
                + "`, the column `"
                + place.column()
                + "` is no "
                + place.codec().type().sql()
                + " in the "
                + (place.codec().isText() ? "text" : "binary")
                + " encoding.");
      }
    }
    return values.build();
  }

  @Override
  public void close() {
    try (connection) {
      if (scanner != null) {
        scanner.close();
      }
    } catch (IOException e) {
      throw read.cluster().failure("read", e);
    }
  }
}
