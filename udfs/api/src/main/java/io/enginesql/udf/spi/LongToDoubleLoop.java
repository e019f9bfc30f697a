package io.enginesql.udf.spi;

import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import java.util.function.LongToDoubleFunction;

/** The loop of {@link Kernels#longToDouble}. */
final class LongToDoubleLoop implements Kernel {
  private final LongToDoubleFunction function;

  LongToDoubleLoop(LongToDoubleFunction function) {
    this.function = function;
  }

  @Override
  public Vector apply(Vector[] arguments, int rows) {
    LongVector input = (LongVector) arguments[0].flatten();
    long[] values = input.values();
    long[] nulls = input.nulls();
    double[] results = new double[rows];
    for (int row = 0; row < rows; row++) {
      if (!Nulls.isSet(nulls, row)) {
        results[row] = function.applyAsDouble(values[row]);
      }
    }
    return new DoubleVector(results, nulls, rows);
  }
}
