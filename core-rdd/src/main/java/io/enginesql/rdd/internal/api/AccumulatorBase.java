package io.enginesql.rdd.internal.api;

import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.SharedByReference;
import io.enginesql.rdd.util.AccumulatorV2;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Makes an accumulator work across tasks: it is serialized as an empty copy, and a copy that wakes
 * up in a task is merged into the original once, if that attempt succeeds.
 */
public abstract class AccumulatorBase implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final AtomicLong NEXT_ID = new AtomicLong();

  @Nullable Origin origin;

  static final class Origin implements SharedByReference, Serializable {
    private static final long serialVersionUID = 1L;

    final long id = NEXT_ID.getAndIncrement();
    final @Nullable String name;
    final transient @Nullable AccumulatorBase original;

    Origin(@Nullable String name, AccumulatorBase original) {
      this.name = name;
      this.original = original;
    }
  }

  final Origin registration() {
    if (origin == null) {
      throw new IllegalStateException(
          "Register this " + getClass().getName() + " with the context before using it in a job.");
    }
    return origin;
  }

  protected final Object writeReplace() {
    if (registration().original != this) {
      return this;
    }
    AccumulatorV2<?, ?> empty;
    synchronized (this) {
      empty = ((AccumulatorV2<?, ?>) this).copyAndReset();
    }
    if (empty == this || !empty.isZero()) {
      throw new IllegalStateException(
          getClass().getName() + ": copy() and reset() must give a new accumulator that isZero().");
    }
    ((AccumulatorBase) empty).origin = origin;
    return empty;
  }

  private void readObject(ObjectInputStream input) throws IOException, ClassNotFoundException {
    input.defaultReadObject();
    Task task = Task.current();
    if (task == null) {
      return;
    }
    AccumulatorBase original = registration().original;
    if (original == null) {
      task.sendToDriver(registration().id, this);
    } else {
      task.onSuccess(() -> Accumulators.merge(original, this));
    }
  }
}
