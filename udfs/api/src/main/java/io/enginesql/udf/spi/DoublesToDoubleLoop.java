package io.enginesql.udf.spi;

import io.enginesql.udf.internal.Flattener;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import java.util.function.DoubleBinaryOperator;

/** The loop of {@link Kernels#doublesToDouble}. */
final class DoublesToDoubleLoop implements Kernel {
  private final DoubleBinaryOperator function;
  private final Flattener left = new Flattener();
  private final Flattener right = new Flattener();

  DoublesToDoubleLoop(DoubleBinaryOperator function) {
    this.function = function;
  }

  @Override
  public Vector apply(Vector[] arguments, int rows) {
    DoubleVector first = (DoubleVector) left.flatten(arguments[0]);
    DoubleVector second = (DoubleVector) right.flatten(arguments[1]);
    double[] firstValues = first.values();
    double[] secondValues = second.values();
    long[] nulls = Nulls.union(first.nulls(), second.nulls(), rows);
    double[] results = new double[rows];
    for (int row = 0; row < rows; row++) {
      if (!Nulls.isSet(nulls, row)) {
        results[row] = function.applyAsDouble(firstValues[row], secondValues[row]);
      }
    }
    return new DoubleVector(results, nulls, rows);
  }
}
