package io.enginesql.exec.internal.sort;

import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.util.Arrays;
import java.util.List;

/** Sort keys compiled for one task. */
public final class Ordering {
  private final List<SortKey> keys;
  private final Projector values;

  public Ordering(List<SortKey> keys, EvaluationContext context) {
    this.keys = keys;
    this.values = new Projector(SortKey.values(keys), context);
  }

  /** The keys of each row, for {@link #compare}. */
  public FlatVector[] keysOf(Batch batch) {
    return Arrays.stream(values.project(batch).columns())
        .map(Vector::flatten)
        .toArray(FlatVector[]::new);
  }

  public int compare(FlatVector[] left, int leftRow, FlatVector[] right, int rightRow) {
    for (int key = 0; key < left.length; key++) {
      int order = compare(keys.get(key), left[key], leftRow, right[key], rightRow);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  public static int compare(
      SortKey key, FlatVector left, int leftRow, FlatVector right, int rightRow) {
    boolean leftNull = left.isNull(leftRow);
    boolean rightNull = right.isNull(rightRow);
    if (leftNull || rightNull) {
      return key.nullsFirst()
          ? Boolean.compare(rightNull, leftNull)
          : Boolean.compare(leftNull, rightNull);
    }
    return key.descending()
        ? right.compareValue(rightRow, left, leftRow)
        : left.compareValue(leftRow, right, rightRow);
  }

  /** The batch's row numbers in order. Equal rows keep their order. */
  int[] sortedRows(Batch batch, KernelContext context) {
    return new RowSorter(keys, keysOf(batch), batch.size(), context).sort();
  }
}
