package io.enginesql.function.internal.aggregate.accumulator;

import io.enginesql.udf.spi.Accumulator;
import io.enginesql.vector.Vector;

/**
 * An accumulator that is faster when it gets the rows of one group together, as it then keeps the
 * state in registers. Otherwise each row waits for what the last row of its group has stored.
 */
public interface GroupwiseAccumulator extends Accumulator {
  /** Like {@link #add} for the given ascending rows, which all belong to one group. */
  void addToGroup(int group, Vector[] arguments, int[] rows);
}
