package io.enginesql.exec.internal.stream;

import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Layout;
import io.enginesql.vector.Selections;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs each row of one batch with the structs of its array, a batch of pairs at a time. */
final class Unnesting {
  private final Step.Unnest unnest;
  private final Batch batch;
  private final ArrayVector arrays;
  private final TaskScope scope;
  private int row;
  private int offset;

  Unnesting(Step.Unnest unnest, Batch batch, ArrayVector arrays, TaskScope scope) {
    this.unnest = unnest;
    this.batch = batch;
    this.arrays = arrays;
    this.scope = scope;
  }

  @Nullable Batch next() {
    scope.task().checkCancelled();
    if (row == batch.size()) {
      return null;
    }
    int[] rows = new int[scope.batchRows()];
    VectorBuilder structs = VectorBuilder.of(Layout.elementType(unnest.array().type()), 0);
    while (row < batch.size() && structs.size() < rows.length) {
      int first = structs.size();
      int length = arrays.isNull(row) ? 0 : arrays.lengths()[row];
      int taken = Math.min(length - offset, rows.length - first);
      if (length == 0 && unnest.outer()) {
        structs.appendNull();
      } else {
        structs.append(
            arrays.elements(), Selections.range(arrays.starts()[row] + offset, taken), taken);
      }
      Arrays.fill(rows, first, structs.size(), row);
      offset += taken;
      if (offset == length) {
        row++;
        offset = 0;
      }
    }
    StructVector built = (StructVector) structs.build();
    return batch
        .select(rows, built.size())
        .withColumns(
            IntStream.range(0, built.fieldCount())
                .mapToObj(built::extractField)
                .toArray(Vector[]::new));
  }
}
