package io.enginesql.cluster.internal.spark;

import io.enginesql.cluster.internal.link.Block;
import java.io.Serializable;
import org.apache.spark.util.KnownSizeEstimation;
import org.jspecify.annotations.Nullable;

/** A block in Spark's cache. It stays the engine's object until it has to leave the heap. */
@SuppressWarnings("serial") // Replaced by its bytes.
record CachedBlock(Block block) implements Block, KnownSizeEstimation, Serializable {
  @Override
  public byte[] bytes() {
    return block.bytes();
  }

  @Override
  public @Nullable Object value(ClassLoader reader) {
    return block.value(reader);
  }

  @Override
  public long estimatedSize() {
    return block.heapBytes();
  }

  private Object writeReplace() {
    return new Block.Encoded(0, bytes());
  }
}
