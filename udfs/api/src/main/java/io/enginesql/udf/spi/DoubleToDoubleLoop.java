package io.enginesql.udf.spi;

import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import java.util.function.DoubleUnaryOperator;

/** The loop of {@link Kernels#doubleToDouble}. */
final class DoubleToDoubleLoop implements Kernel {
  private final DoubleUnaryOperator function;

  DoubleToDoubleLoop(DoubleUnaryOperator function) {
    this.function = function;
  }

  @Override
  public Vector apply(Vector[] arguments, int rows) {
    DoubleVector input = (DoubleVector) arguments[0].flatten();
    double[] values = input.values();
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
