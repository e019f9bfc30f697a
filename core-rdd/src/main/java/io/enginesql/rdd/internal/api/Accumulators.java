package io.enginesql.rdd.internal.api;

import io.enginesql.rdd.util.AccumulatorV2;
import org.jspecify.annotations.Nullable;

/** What the engine does with accumulators, kept out of the names that they inherit. */
public final class Accumulators {
  private Accumulators() {}

  /** Ties an accumulator to the driver, so that tasks can capture it. */
  public static void register(AccumulatorBase accumulator, @Nullable String name) {
    if (isRegistered(accumulator)) {
      throw new IllegalStateException("This accumulator has been registered already.");
    }
    accumulator.origin = new AccumulatorBase.Origin(name, accumulator);
  }

  public static boolean isRegistered(AccumulatorBase accumulator) {
    return accumulator.origin != null;
  }

  public static long id(AccumulatorBase accumulator) {
    return accumulator.registration().id;
  }

  public static @Nullable String name(AccumulatorBase accumulator) {
    return accumulator.registration().name;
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
}
