package io.enginesql.rdd.util;

import io.enginesql.rdd.Optional;
import io.enginesql.rdd.internal.api.AccumulatorBase;
import io.enginesql.rdd.internal.api.Accumulators;

/**
 * A value that tasks add to and the driver reads. Each task adds to an empty copy, which is merged
 * in when the task succeeds, so that a retried task counts once.
 */
public abstract class AccumulatorV2<IN, OUT> extends AccumulatorBase {
  private static final long serialVersionUID = 1L;

  /** Whether a context knows this accumulator, which it must before a task uses it. */
  public final boolean isRegistered() {
    return Accumulators.isRegistered(this);
  }

  public final long id() {
    return Accumulators.id(this);
  }

  public final Optional<String> name() {
    return Optional.ofNullable(Accumulators.name(this));
  }

  /** Whether it is as after {@link #reset()}. */
  public abstract boolean isZero();

  /** An accumulator with the same value, which shares no state with this one. */
  public abstract AccumulatorV2<IN, OUT> copy();

  /** Goes back to the empty value. */
  public abstract void reset();

  public abstract void add(IN value);

  /** Adds all that was added to another accumulator of the same class. */
  public abstract void merge(AccumulatorV2<IN, OUT> other);

  /** Read this on the driver: a task sees only what it added itself. */
  public abstract OUT value();

  /** An empty copy. This accumulator keeps its value. */
  public AccumulatorV2<IN, OUT> copyAndReset() {
    AccumulatorV2<IN, OUT> empty = copy();
    empty.reset();
    return empty;
  }

  @Override
  public String toString() {
    String type = getClass().getSimpleName();
    if (!isRegistered()) {
      return type + "(unregistered)";
    }
    String name = name().isPresent() ? "Some(" + name().get() + ")" : "None";
    return type + "(id: " + id() + ", name: " + name + ", value: " + value() + ")";
  }
}
