package io.enginesql.udf.spi;

import io.enginesql.vector.Vector;
import java.io.Serializable;

/**
 * The running state of one aggregate, for many groups that are numbered from 0. One task uses it at
 * a time.
 */
public interface Accumulator {
  /**
   * Makes room for this many groups, of which the new ones have seen no rows. Called before each
   * batch.
   */
  void ensureGroups(int groupCount);

  /** Adds each row to its group, in order. The arguments may hold nulls. */
  void add(int[] groups, Vector[] arguments, int rows);

  /** Adds what {@link #states} gave for later rows, perhaps in another task. */
  void merge(int[] groups, Vector states, int rows);

  /** A copy of the given groups' states, of the aggregation's state type. */
  Vector states(int[] groups, int count);

  /** The results so far. More rows may follow, as in a running window. */
  Vector results(int[] groups, int count);

  /** An estimate of the heap in use, in constant time. */
  long retainedBytes();

  /** Travels with the plan and makes accumulators. */
  @FunctionalInterface
  interface Factory extends Serializable {
    Accumulator create(KernelContext context);
  }
}
