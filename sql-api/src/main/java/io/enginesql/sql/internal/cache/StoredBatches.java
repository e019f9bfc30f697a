package io.enginesql.sql.internal.cache;

import io.enginesql.connector.TableStatistics;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.flow.BatchCodec;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.graph.Caching;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.node.StepNode;
import io.enginesql.rdd.internal.node.UnionNode;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;

/**
 * Batches that the backend keeps, within the memory budget or else on disk. They are freed when
 * nothing refers to them any more.
 */
public record StoredBatches(Node<Batch> node, TableStatistics size) implements Serializable {
  /** Computes all partitions of the source now. */
  static StoredBatches of(
      Backend backend, String title, Node<Batch> source, List<DataType> types, boolean useMemory) {
    // The copy keeps no page or dictionary alive, so that the budget is charged what is held.
    Node<Batch> node =
        StepNode.project(
            source, "cache", false, batch -> BatchBuilder.concatenate(types, List.of(batch)));
    node.setDisplayName(title);
    node.setCaching(new AsBatches(useMemory, new BatchCodec(types)));
    try {
      TableStatistics size =
          backend.runJob(node, (batches, task) -> measure(batches)).stream()
              .reduce(new TableStatistics(0, 0), StoredBatches::sum);
      return new StoredBatches(node, size);
    } catch (RuntimeException e) {
      backend.uncache(node);
      throw e;
    }
  }

  /** Lets go of the source. A query that misses a partition then fails with the message. */
  void forgetOrigin(String message) {
    node.cutLineage(new Dropped(node.partitionCount(), message));
  }

  /** The partitions of all the parts, of which there is at least one. */
  static StoredBatches concat(List<StoredBatches> parts) {
    return new StoredBatches(
        UnionNode.of(Lists.map(parts, StoredBatches::node)),
        parts.stream().map(StoredBatches::size).reduce(StoredBatches::sum).orElseThrow());
  }

  /** The batches with only the columns at these positions. */
  Node<Batch> columns(int[] positions) {
    return StepNode.project(node, "cached columns", false, batch -> batch.project(positions));
  }

  private static TableStatistics measure(Iterator<Batch> batches) {
    TableStatistics size = new TableStatistics(0, 0);
    while (batches.hasNext()) {
      Batch batch = batches.next();
      size = sum(size, new TableStatistics(batch.size(), batch.retainedBytes()));
    }
    return size;
  }

  private static TableStatistics sum(TableStatistics first, TableStatistics second) {
    return new TableStatistics(first.rows() + second.rows(), first.bytes() + second.bytes());
  }

  /**
   * The joins and shuffles behind the rows are freed at once, so what does not fit in memory always
   * goes to disk.
   */
  private record AsBatches(boolean useMemory, BatchCodec codec) implements Caching<Batch, Batch> {
    @Override
    public boolean useDisk() {
      return true;
    }

    @Override
    public Iterator<Batch> pack(Iterator<Batch> batches, Task task) {
      return batches;
    }

    @Override
    public Iterator<Batch> unpack(Iterator<Batch> batches, Task task) {
      return batches;
    }
  }

  /** What a query reaches if the rows are gone. */
  private static final class Dropped extends Node<Batch> {
    private static final long serialVersionUID = 1L;

    private final int partitions;

    private final String message;

    Dropped(int partitions, String message) {
      super(List.of());
      this.message = message;
      this.partitions = partitions;
    }

    @Override
    protected int countPartitions() {
      return partitions;
    }

    @Override
    public String label() {
      return "";
    }

    @Override
    protected Iterator<Batch> compute(int partition, Task task) {
      throw new SqlException("CACHE_DROPPED", message);
    }
  }
}
