package io.enginesql.rdd.internal.graph;

import io.enginesql.rdd.internal.serial.BlockCodec;
import java.io.Serializable;
import java.util.Iterator;

/** How a node's partitions are kept once computed: where, and packed into which blocks. */
public interface Caching<T, B> extends Serializable {
  boolean useMemory();

  /** Without the disk, a partition that does not fit is dropped, and computed again on demand. */
  boolean useDisk();

  /** On how many executors of a cluster each partition is kept. */
  default int replicas() {
    return 1;
  }

  BlockCodec<B> codec();

  Iterator<B> pack(Iterator<T> elements, Task task);

  Iterator<T> unpack(Iterator<B> blocks, Task task);
}
