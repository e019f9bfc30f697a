package io.enginesql.udf.spi;

import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.types.DataType;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;

/** The loop of {@link Kernels#rows} and {@link Kernels#rowsWithNulls}. */
final class RowLoop implements Kernel {
  /** A row may take long, as in a user's function or with a large value. */
  private static final int ROWS_BETWEEN_CHECKS = 32;

  private final Kernels.RowFunction function;
  private final DataType resultType;
  private final boolean skipsNulls;

  RowLoop(Kernels.RowFunction function, DataType resultType, boolean skipsNulls) {
    this.function = function;
    this.resultType = resultType;
    this.skipsNulls = skipsNulls;
  }

  @Override
  public Vector apply(Vector[] arguments, int rows) {
    FlatVector[] flat = new FlatVector[arguments.length];
    long[] skipped = null;
    for (int i = 0; i < flat.length; i++) {
      flat[i] = arguments[i].flatten();
      skipped = skipsNulls ? Nulls.union(skipped, flat[i].nulls(), rows) : null;
    }
    VectorBuilder result = VectorBuilder.of(resultType, rows);
    for (int row = 0; row < rows; row++) {
      if (row % ROWS_BETWEEN_CHECKS == ROWS_BETWEEN_CHECKS - 1) {
        Cancellation.check();
      }
      if (Nulls.isSet(skipped, row)) {
        result.appendNull();
      } else {
        function.apply(flat, row, result);
      }
    }
    return result.build();
  }
}
