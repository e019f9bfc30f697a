package io.enginesql.source.internal.hbase;

import io.enginesql.connector.TableWrite;
import io.enginesql.connector.TaskWriter;
import io.enginesql.connector.WriteRequest;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.SaveMode;
import io.enginesql.vector.Bytes;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.hbase.client.Admin;
import org.apache.hadoop.hbase.client.ColumnFamilyDescriptorBuilder;
import org.apache.hadoop.hbase.client.Connection;
import org.apache.hadoop.hbase.client.TableDescriptor;
import org.apache.hadoop.hbase.client.TableDescriptorBuilder;

/** HBase has no transactions: rows show as tasks send them, and a failure takes none back. */
record HBaseWrite(Cluster cluster, Mapping mapping) implements TableWrite, TaskWriter.Factory {
  static Optional<TableWrite> begin(Cluster cluster, Mapping mapping, WriteRequest request) {
    if (!request.partitionColumns().isEmpty() || mapping.cells().isEmpty()) {
      throw unsupported(
          "A write to HBase needs a column besides the key, and no partition columns.");
    }
    List<Bytes> families = mapping.cells().stream().map(Mapping.Place::family).distinct().toList();
    try (Connection connection = cluster.connect();
        Admin admin = connection.getAdmin()) {
      if (!admin.tableExists(cluster.tableName())) {
        TableDescriptorBuilder table = TableDescriptorBuilder.newBuilder(cluster.tableName());
        families.forEach(
            family -> table.setColumnFamily(ColumnFamilyDescriptorBuilder.of(family.toArray())));
        admin.createTable(table.build());
      } else if (request.mode() == SaveMode.Ignore) {
        return Optional.empty();
      } else if (request.mode() == SaveMode.ErrorIfExists) {
        throw new AnalysisException(
            "TABLE_OR_VIEW_ALREADY_EXISTS", "HBase has a table `" + cluster.table() + "` already.");
      } else if (request.mode() == SaveMode.Overwrite) {
        throw unsupported(
            "An overwrite of an HBase table could not be undone if it failed. Append, which replaces rows by key.");
      }
      TableDescriptor table = admin.getDescriptor(cluster.tableName());
      for (Bytes family : families) {
        if (!table.hasColumnFamily(family.toArray())) {
          throw new AnalysisException(
              "COLUMN_NOT_DEFINED_IN_TABLE",
              "The HBase table `" + cluster.table() + "` has no family `" + family + "`.");
        }
      }
      return Optional.of(new HBaseWrite(cluster, mapping));
    } catch (IOException e) {
      throw cluster.failure("write to", e);
    }
  }

  private static AnalysisException unsupported(String sentence) {
    return new AnalysisException("UNSUPPORTED_FEATURE.TABLE_OPERATION", sentence);
  }

  @Override
  public TaskWriter.Factory writers() {
    return this;
  }

  @Override
  public TaskWriter open(int partition) {
    try {
      return new RowWriter(cluster, mapping);
    } catch (IOException e) {
      throw cluster.failure("write to", e);
    }
  }

  @Override
  public void commit(List<TaskWriter.Result> results) {}

  @Override
  public void abort() {}
}
