package io.enginesql.rdd.internal.embedded;

import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.Event;
import io.enginesql.rdd.internal.graph.Node;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Posts what becomes of one node's cached partitions. It does not keep the node alive. */
final class CacheReporter implements AutoCloseable {
  private final Environment environment;
  private final int nodeId;
  private final String name;
  private final int partitionCount;
  private boolean stopped;

  CacheReporter(Environment environment, Node<?> node) {
    this.environment = environment;
    this.nodeId = node.id();
    this.name = node.displayName();
    this.partitionCount = node.partitionCount();
  }

  /** The blocks are looked up under the lock, so that the last event tells the last state. */
  synchronized void changed(int partition, Supplier<@Nullable StoredBlocks<?>> current) {
    if (stopped || !environment.hasListeners()) {
      return;
    }
    StoredBlocks<?> blocks = current.get();
    environment.post(
        new Event.PartitionCached(
            System.currentTimeMillis(),
            nodeId,
            name,
            partition,
            partitionCount,
            EmbeddedBackend.EXECUTOR,
            blocks == null ? -1 : blocks.memoryBytes(),
            blocks == null ? -1 : blocks.diskBytes()));
  }

  synchronized void stop() {
    stopped = true;
  }

  @Override
  public synchronized void close() {
    if (!stopped) {
      stopped = true;
      environment.post(new Event.CacheReleased(System.currentTimeMillis(), nodeId));
    }
  }
}
