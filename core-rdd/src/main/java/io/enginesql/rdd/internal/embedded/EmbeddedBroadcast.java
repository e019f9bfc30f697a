package io.enginesql.rdd.internal.embedded;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.internal.serial.SharedByReference;
import org.jspecify.annotations.Nullable;

/** A broadcast value that tasks reach by reference. */
final class EmbeddedBroadcast<T> extends Broadcast<T> implements SharedByReference {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // Only written when a user stores the handle in data.
  private volatile @Nullable T value;

  private volatile boolean destroyed;

  EmbeddedBroadcast(long id, T value) {
    super(id);
    this.value = value;
  }

  @Override
  @SuppressWarnings("NullAway") // Null only if null was broadcast.
  public T value() {
    T current = value;
    if (destroyed) {
      throw new EngineException(this + " was used after it had been destroyed.");
    }
    return current;
  }

  @Override
  public void unpersist(boolean blocking) {
    // Tasks share the driver's value, so there are no other copies to drop.
  }

  @Override
  public void destroy() {
    destroyed = true;
    value = null;
  }
}
