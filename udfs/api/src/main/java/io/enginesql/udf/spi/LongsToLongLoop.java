package io.enginesql.udf.spi;

import io.enginesql.udf.internal.Flattener;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import java.util.function.LongBinaryOperator;

/** The loop of {@link Kernels#longsToLong}. */
final class LongsToLongLoop implements Kernel {
  private final LongBinaryOperator function;
  private final Flattener left = new Flattener();
  private final Flattener right = new Flattener();

  LongsToLongLoop(LongBinaryOperator function) {
    this.function = function;
  }

  @Override
  public Vector apply(Vector[] arguments, int rows) {
    LongVector first = (LongVector) left.flatten(arguments[0]);
    LongVector second = (LongVector) right.flatten(arguments[1]);
    long[] firstValues = first.values();
    long[] secondValues = second.values();
    long[] nulls = Nulls.union(first.nulls(), second.nulls(), rows);
    long[] results = new long[rows];
    for (int row = 0; row < rows; row++) {
      if (!Nulls.isSet(nulls, row)) {
        results[row] = function.applyAsLong(firstValues[row], secondValues[row]);
      }
    }
    return new LongVector(results, nulls, rows);
  }
}
