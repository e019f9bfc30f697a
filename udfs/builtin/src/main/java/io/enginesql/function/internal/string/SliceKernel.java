package io.enginesql.function.internal.string;

import io.enginesql.udf.internal.Flattener;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Vector;
import java.io.Serializable;
import java.util.Arrays;

/** Gives a range of each value of its first argument, and copies no bytes. */
final class SliceKernel implements Kernel {
  /** Chooses the range, as made by {@link #range}, from the bytes between two positions. */
  @FunctionalInterface
  interface Cut extends Serializable {
    long apply(byte[] data, int start, int end, FlatVector[] arguments, int row);
  }

  private final Cut cut;
  private final Flattener[] flatteners;

  private SliceKernel(Cut cut, int argumentCount) {
    this.cut = cut;
    flatteners = new Flattener[argumentCount];
    Arrays.setAll(flatteners, index -> new Flattener());
  }

  static Expression of(CallSite call, Cut cut) {
    int argumentCount = call.count();
    return call.strict(call.type(0), task -> new SliceKernel(cut, argumentCount));
  }

  static long range(int start, int end) {
    return (long) start << Integer.SIZE | Math.max(0, end - start);
  }

  @Override
  public Vector apply(Vector[] arguments, int rows) {
    FlatVector[] flat = new FlatVector[arguments.length];
    long[] nulls = null;
    for (int i = 0; i < flat.length; i++) {
      flat[i] = flatteners[i].flatten(arguments[i]);
      nulls = Nulls.union(nulls, flat[i].nulls(), rows);
    }
    BytesVector input = (BytesVector) flat[0];
    int[] starts = new int[rows];
    int[] lengths = new int[rows];
    for (int row = 0; row < rows; row++) {
      if (!Nulls.isSet(nulls, row)) {
        int start = input.starts()[row];
        long range = cut.apply(input.data(), start, start + input.lengths()[row], flat, row);
        starts[row] = (int) (range >>> Integer.SIZE);
        lengths[row] = (int) range;
      }
    }
    return new BytesVector(input.data(), starts, lengths, nulls, rows);
  }
}
