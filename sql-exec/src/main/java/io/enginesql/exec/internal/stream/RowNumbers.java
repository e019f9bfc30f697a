package io.enginesql.exec.internal.stream;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.LongVector;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Numbers all rows in their order, and leaves them in their partitions. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class RowNumbers {
  private RowNumbers() {}

  public static Flow run(Stages stages, Flow input, List<DataType> types) {
    // The rows are kept, since computing them again need not give as many.
    Flow rows = input.partitions() > 1 ? stages.materialize(input).byMapTask() : input;
    long[] starts = new long[rows.partitions() + 1];
    if (rows.partitions() > 1) {
      List<Long> counts = stages.run(rows, (batches, task) -> count(batches));
      for (int partition = 0; partition < counts.size(); partition++) {
        starts[partition + 1] = starts[partition] + counts.get(partition);
      }
    }
    return rows.then(
        "number rows",
        types,
        (batches, scope) -> {
          long[] next = {starts[scope.context().partition()]};
          return Batches.map(
              batches,
              batch -> {
                long[] numbers = new long[batch.size()];
                Arrays.setAll(numbers, row -> next[0]++);
                return batch.withColumns(new LongVector(numbers, null, numbers.length));
              });
        });
  }

  private static long count(Iterator<Batch> batches) {
    long rows = 0;
    while (batches.hasNext()) {
      rows += batches.next().size();
    }
    return rows;
  }
}
