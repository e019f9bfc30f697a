package io.enginesql.sql.internal.typed;

import io.enginesql.exec.internal.flow.SpilledBatches;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.rdd.function.CoGroupFunction;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.sql.internal.encoder.Decoder;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs a function on two sides of each group. The left rows come first, and wait in memory, or on
 * disk if they are many.
 *
 * @param side the column that is true in the rows of the right side
 */
record CoGroups<K, V, W, R>(
    int side,
    List<DataType> types,
    Decoder<V> left,
    Decoder<W> right,
    Closure<CoGroupFunction<K, V, W, R>> function)
    implements GroupMapper.Functions<K, R> {
  private static final int MOST_BATCHES_IN_MEMORY = 16;

  @Override
  public GroupMapper.OfGroup<K, R> open(Task task) {
    CoGroupFunction<K, V, W, R> own = function.copyFor(task);
    return (key, rows) -> {
      List<Batch> held = new ArrayList<>();
      SpilledBatches spilled = null;
      Iterator<Batch> rest = Collections.emptyIterator();
      while (!rest.hasNext() && rows.hasNext()) {
        Batch batch = rows.next();
        FlatVector sides = batch.column(side).flatten();
        int count =
            (int) IntStream.range(0, batch.size()).filter(row -> !sides.getBoolean(row)).count();
        if (held.size() < MOST_BATCHES_IN_MEMORY) {
          held.add(batch.slice(0, count));
        } else if (count > 0) {
          spilled =
              spilled != null
                  ? spilled
                  : new SpilledBatches(
                      types, new TaskScope.Query(0, batch.size()).open(task.partitionId(), task));
          spilled.add(batch.slice(0, count));
        }
        if (count < batch.size()) {
          rest = Iterators.single(batch.slice(count, batch.size() - count));
        }
      }
      Iterator<Batch> first =
          spilled == null
              ? held.iterator()
              : Iterators.concat(List.of(held.iterator(), spilled.iterator()));
      return own.call(key, left.decode(first), right.decode(Iterators.concat(List.of(rest, rows))));
    };
  }
}
