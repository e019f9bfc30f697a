package io.enginesql.rdd.internal.graph;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A part of the graph that a backend may keep blocks for, as long as it is reachable. */
public abstract class BlockOwner implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final AtomicInteger NEXT_ID = new AtomicInteger();

  private final int id = NEXT_ID.getAndIncrement();
  private transient volatile @Nullable Object anchored;

  /** Unique among those made in this JVM, and the same in every serialized copy. */
  public final int id() {
    return id;
  }

  /** For backends: keeps their state alive exactly as long as this object. */
  public final void anchor(@Nullable Object state) {
    anchored = state;
  }

  public final @Nullable Object anchored() {
    return anchored;
  }
}
