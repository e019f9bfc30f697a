package io.enginesql.source.internal.hbase;

import io.enginesql.connector.TaskWriter;
import io.enginesql.core.error.SqlException;
import io.enginesql.rdd.TaskKilledException;
import io.enginesql.source.internal.hbase.Mapping.Place;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.hbase.client.Connection;
import org.apache.hadoop.hbase.client.Delete;
import org.apache.hadoop.hbase.client.Put;
import org.apache.hadoop.hbase.client.Row;
import org.apache.hadoop.hbase.client.RowMutations;
import org.apache.hadoop.hbase.client.Table;

/**
 * Sends each batch as one request for each server. A row's values and nulls are applied together.
 */
final class RowWriter implements TaskWriter {
  private record Written(long rows) implements Result {}

  private final Cluster cluster;
  private final Mapping mapping;
  private final List<CellCodec.Encoder> encoders;
  private final Connection connection;
  private long written;

  RowWriter(Cluster cluster, Mapping mapping) throws IOException {
    this.cluster = cluster;
    this.mapping = mapping;
    encoders = mapping.places().stream().map(place -> place.codec().encoder()).toList();
    connection = cluster.connect();
  }

  @Override
  public void write(Batch batch) {
    FlatVector[] columns =
        Arrays.stream(batch.columns()).map(Vector::flatten).toArray(FlatVector[]::new);
    // Two changes of one row in a request get the same time, and would mix. The last one wins.
    Map<Bytes, Row> changes = new LinkedHashMap<>();
    try (Table table = connection.getTable(cluster.tableName())) {
      for (int row = 0; row < batch.size(); row++) {
        byte[] key = key(columns[mapping.key()], row);
        changes.put(Bytes.of(key), change(key, columns, row));
      }
      table.batch(List.copyOf(changes.values()), new Object[changes.size()]);
      written += batch.size();
    } catch (IOException e) {
      throw cluster.failure("write to", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TaskKilledException("it was interrupted");
    }
  }

  private byte[] key(FlatVector keys, int row) {
    byte[] key = keys.isNull(row) ? new byte[0] : encoders.get(mapping.key()).encode(keys, row);
    if (key.length == 0) {
      throw new SqlException(
          "NOT_NULL_ASSERT_VIOLATION",
          "The row key `"
              + mapping.places().get(mapping.key()).column()
              + "` cannot be null or empty.");
    }
    return key;
  }

  private Row change(byte[] key, FlatVector[] columns, int row) throws IOException {
    Put values = new Put(key);
    Delete nulls = new Delete(key);
    for (int i = 0; i < columns.length; i++) {
      Place place = mapping.places().get(i);
      if (columns[i].isNull(row)) {
        nulls.addColumns(place.family().toArray(), place.qualifier().toArray());
      } else if (i != mapping.key()) {
        values.addColumn(
            place.family().toArray(),
            place.qualifier().toArray(),
            encoders.get(i).encode(columns[i], row));
      }
    }
    if (values.isEmpty()) {
      throw new SqlException(
          "NOT_NULL_ASSERT_VIOLATION",
          "HBase cannot store a row in which every column but the key is null.");
    }
    return nulls.isEmpty() ? values : RowMutations.of(List.of(values, nulls));
  }

  @Override
  public Result finish() {
    return new Written(written);
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (IOException e) {
      throw cluster.failure("write to", e);
    }
  }
}
