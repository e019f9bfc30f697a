package io.enginesql.exec.internal.aggregate;

import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.function.internal.aggregate.accumulator.GroupwiseAccumulator;
import io.enginesql.function.internal.eval.Selector;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.Apart;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gives an accumulator the rows that pass its call's FILTER. */
final class Feed {
  private final int[] arguments;
  private final @Nullable Selector filter;

  Feed(AggregateCall call, TaskScope scope) {
    arguments =
        call.arguments().stream()
            .mapToInt(argument -> ((Expression.Column) argument).index())
            .toArray();
    filter = Expression.TRUE.equals(call.filter()) ? null : scope.context().selector(call.filter());
  }

  boolean hasFilter() {
    return filter != null;
  }

  void add(Accumulator accumulator, int[] allGroups, Batch batch) {
    Batch values = batch.project(arguments);
    int[] groups = allGroups;
    if (filter != null) {
      int[] rows = new int[values.size()];
      values = values.filter(rows, filter.select(batch, rows));
      groups = Selections.gather(groups, rows, values.size());
    }
    if (values.size() > 0) {
      feed(accumulator, groups, values);
    }
  }

  void addByGroup(GroupwiseAccumulator accumulator, int[][] rowsByGroup, Batch batch) {
    Vector[] values = new Vector[arguments.length];
    Arrays.setAll(values, argument -> withoutConstant(batch.column(arguments[argument])));
    for (int number = 0; number < rowsByGroup.length; number++) {
      int group = number;
      int[] rows = rowsByGroup[group];
      Apart.run(() -> accumulator.addToGroup(group, values, rows));
    }
  }

  /** A constant would be flattened anew for each group. */
  private static Vector withoutConstant(Vector values) {
    return values instanceof ConstantVector ? values.flatten() : values;
  }

  private static void feed(Accumulator accumulator, int[] groups, Batch values) {
    Apart.run(() -> accumulator.add(groups, values.columns(), values.size()));
  }
}
