package io.enginesql.exec.internal;

import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.Table;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.vector.Batch;
import java.util.List;

/**
 * A table whose rows come from the RDD graph rather than from splits: an RDD, or a cached Dataset.
 */
public interface FlowTable extends Table {
  /** Batches of the given columns of the schema. None may be empty. */
  Node<Batch> batches(List<Integer> columns, int batchRows);

  @Override
  default List<Split> splits(ScanRequest request) {
    throw new IllegalStateException(name() + " is read through its RDD");
  }
}
