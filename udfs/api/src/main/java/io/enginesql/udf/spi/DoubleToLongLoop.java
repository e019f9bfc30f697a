package io.enginesql.udf.spi;

import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import java.util.function.DoubleToLongFunction;

/** The loop of {@link Kernels#doubleToLong}. */
final class DoubleToLongLoop implements Kernel {
  private final DoubleToLongFunction function;

  DoubleToLongLoop(DoubleToLongFunction function) {
    this.function = function;
  }

  @Override
  public Vector apply(Vector[] arguments, int rows) {
    DoubleVector input = (DoubleVector) arguments[0].flatten();
    double[] values = input.values();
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
