package io.enginesql.rdd.internal.api;

import io.enginesql.rdd.Optional;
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

  private @Nullable Origin origin;

  private static final class Origin implements SharedByReference, Serializable {
    private static final long serialVersionUID = 1L;

    final long id = NEXT_ID.getAndIncrement();
    final @Nullable String name;
    final transient @Nullable AccumulatorBase original;

    Origin(@Nullable String name, AccumulatorBase original) {
      this.name = name;
      this.original = original;
    }
  }

  /** Ties an accumulator to the driver, so that tasks can capture it. */
  public static void register(AccumulatorBase accumulator, @Nullable String name) {
    if (accumulator.origin != null) {
      throw new IllegalStateException("This accumulator has been registered already.");
    }
    accumulator.origin = new Origin(name, accumulator);
  }

  /** Whether a context knows this accumulator, which it must before a task uses it. */
  public final boolean isRegistered() {
    return origin != null;
  }

  public final long id() {
    return registration().id;
  }

  public final Optional<String> name() {
    return Optional.ofNullable(registration().name);
  }

  private Origin registration() {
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

  /** The driver's accumulator of which this is a copy; null in another process. */
  public static @Nullable AccumulatorBase originalOf(AccumulatorBase copy) {
    return copy.registration().original;
  }

  @SuppressWarnings("unchecked")
  public static void merge(AccumulatorBase original, AccumulatorBase copy) {
    synchronized (original) {
      ((AccumulatorV2<Object, Object>) original).merge((AccumulatorV2<Object, Object>) copy);
    }
  }

  private void readObject(ObjectInputStream input) throws IOException, ClassNotFoundException {
    input.defaultReadObject();
    Task task = Task.current();
    if (task == null) {
      return;
    }
    AccumulatorBase original = originalOf(this);
    if (original == null) {
      task.sendToDriver(id(), this);
    } else {
      task.onSuccess(() -> merge(original, this));
    }
  }
}
