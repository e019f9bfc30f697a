package io.enginesql.udf.spi;

import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import java.util.function.LongUnaryOperator;

/** The loop of {@link Kernels#longToLong}. */
final class LongToLongLoop implements Kernel {
  private final LongUnaryOperator function;

  LongToLongLoop(LongUnaryOperator function) {
    this.function = function;
  }

  @Override
  public Vector apply(Vector[] arguments, int rows) {
    LongVector input = (LongVector) arguments[0].flatten();
    long[] values = input.values();
    long[] nulls = input.nulls();
    long[] results = new long[rows];
    for (int row = 0; row < rows; row++) {
      if (!Nulls.isSet(nulls, row)) {
        results[row] = function.applyAsLong(values[row]);
      }
    }
    return new LongVector(results, nulls, rows);
  }
}
