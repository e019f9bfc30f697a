package io.enginesql.udf.spi;

import io.enginesql.vector.BytesVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;

/** The loop of {@link Kernels#bytesToLong}. */
final class BytesToLongLoop implements Kernel {
  private final Kernels.BytesToLong function;

  BytesToLongLoop(Kernels.BytesToLong function) {
    this.function = function;
  }

  @Override
  public Vector apply(Vector[] arguments, int rows) {
    BytesVector input = (BytesVector) arguments[0].flatten();
    byte[] data = input.data();
    int[] starts = input.starts();
    int[] lengths = input.lengths();
    long[] nulls = input.nulls();
    long[] results = new long[rows];
    for (int row = 0; row < rows; row++) {
      if (!Nulls.isSet(nulls, row)) {
        results[row] = function.apply(data, starts[row], lengths[row]);
      }
    }
    return new LongVector(results, nulls, rows);
  }
}
