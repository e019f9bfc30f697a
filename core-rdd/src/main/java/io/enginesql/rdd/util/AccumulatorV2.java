package io.enginesql.rdd.util;

import io.enginesql.rdd.internal.api.AccumulatorBase;

/**
 * A value that tasks add to and the driver reads. Each task adds to an empty copy, which is merged
 * in when the task succeeds, so that a retried task counts once.
 */
public abstract class AccumulatorV2<IN, OUT> extends AccumulatorBase {
  private static final long serialVersionUID = 1L;

  public abstract boolean isZero();

  public abstract AccumulatorV2<IN, OUT> copy();

  public abstract void reset();

  public abstract void add(IN value);

  public abstract void merge(AccumulatorV2<IN, OUT> other);

  public abstract OUT value();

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
