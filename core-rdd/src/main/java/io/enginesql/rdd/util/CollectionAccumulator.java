package io.enginesql.rdd.util;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gathers elements in a list, in the order in which tasks finish. */
public class CollectionAccumulator<T> extends AccumulatorV2<T, List<T>> {
  private static final long serialVersionUID = 1L;

  private final ArrayList<T> elements = new ArrayList<>();

  @Override
  public synchronized boolean isZero() {
    return elements.isEmpty();
  }

  @Override
  public CollectionAccumulator<T> copy() {
    CollectionAccumulator<T> copy = new CollectionAccumulator<>();
    copy.merge(this);
    return copy;
  }

  @Override
  public CollectionAccumulator<T> copyAndReset() {
    return new CollectionAccumulator<>();
  }

  @Override
  public synchronized void reset() {
    elements.clear();
  }

  @Override
  public synchronized void add(T value) {
    elements.add(value);
  }

  @Override
  public synchronized void merge(AccumulatorV2<T, List<T>> other) {
    elements.addAll(other.value());
  }

  @Override
  public synchronized List<T> value() {
    return Collections.unmodifiableList(new ArrayList<>(elements));
  }
}
