package io.enginesql.cluster.internal.wire;

import static java.util.Objects.requireNonNull;

import io.enginesql.rdd.internal.graph.Caching;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands in a stage's code for a cached node or the map side of a shuffle, so that the lineage
 * behind it stays on the driver.
 */
public final class StoredInput<T> extends Node<T> {
  private static final long serialVersionUID = 1L;

  private final int storedId;
  private final int partitions;
  private final @Nullable Caching<T, ?> form;

  /** The form is null for a shuffle. */
  public StoredInput(int storedId, int partitions, @Nullable Caching<T, ?> form) {
    super(List.of());
    this.storedId = storedId;
    this.partitions = partitions;
    this.form = form;
  }

  /** Spark's number of the shuffle or the cache. */
  public int storedId() {
    return storedId;
  }

  @Override
  protected int countPartitions() {
    return partitions;
  }

  @Override
  protected Iterator<T> compute(int partition, Task task) {
    return read(requireNonNull(form), partition, task);
  }

  private <B> Iterator<T> read(Caching<T, B> caching, int partition, Task task) {
    return caching.unpack(
        ((RemoteTask) task).readCache(storedId, partition, caching.codec()), task);
  }
}
