package io.enginesql.sql.internal.cache;

import io.enginesql.connector.Table;
import io.enginesql.connector.TableStatistics;
import io.enginesql.connector.internal.MemoryTable;
import io.enginesql.exec.internal.FlowTable;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Rows that reach the driver once, as a stream. It holds a few megabytes of them at a time, and
 * hands those to the backend to keep.
 */
public record ImportedRows(String name, StructType schema, StoredBatches rows)
    implements FlowTable {
  private static final long PARTITION_BYTES = 8L << 20;

  /** Reads the batches to their end. Rows that fit one partition stay on the driver. */
  public static Table of(
      SessionState session, String name, StructType schema, Iterator<Batch> batches) {
    List<DataType> types = Types.fieldTypes(schema);
    List<Batch> partition = nextPartition(batches);
    if (!batches.hasNext()) {
      return new MemoryTable(name, schema, BatchBuilder.concatenate(types, partition));
    }
    TaskScope.Query query = new TaskScope.Query(0, session.settings().batchRows());
    List<StoredBatches> parts = new ArrayList<>();
    for (; !partition.isEmpty(); partition = nextPartition(batches)) {
      Node<Batch> source = Flow.local(types, query, partition).node();
      StoredBatches part = StoredBatches.of(session.backend(), name, source, types, true);
      part.forgetOrigin("Some of the " + name + " were lost with an executor. Import them again.");
      parts.add(part);
    }
    return new ImportedRows(name, schema, StoredBatches.concat(parts));
  }

  @Override
  public TableStatistics statistics() {
    return rows.size();
  }

  @Override
  public Node<Batch> batches(List<Integer> columns, int batchRows) {
    return rows.columns(columns.stream().mapToInt(Integer::intValue).toArray());
  }

  private static List<Batch> nextPartition(Iterator<Batch> batches) {
    List<Batch> partition = new ArrayList<>();
    long bytes = 0;
    while (bytes < PARTITION_BYTES && batches.hasNext()) {
      Batch batch = batches.next();
      partition.add(batch);
      bytes += batch.retainedBytes();
    }
    return partition;
  }
}
