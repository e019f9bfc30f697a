package io.enginesql.cluster.internal.link;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A piece of a task's output: for a reducer, for the cache, or its result. */
public interface Block {
  /** Only for the blocks of a shuffle. */
  default int reducer() {
    return 0;
  }

  byte[] bytes();

  /** The engine's own object, if it is still there and a task with that loader made it. */
  default @Nullable Object value(ClassLoader reader) {
    return null;
  }

  default long heapBytes() {
    return bytes().length;
  }

  /** A block that is nothing but its bytes. */
  record Encoded(int reducer, byte[] bytes) implements Block, Serializable {}
}
