package io.enginesql.sql.internal.typed;

import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.rdd.function.MapFunction;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.sql.internal.encoder.Decoder;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.Batch;
import java.util.Iterator;

/** Adds the columns of what a function makes of each row's object, such as its key. */
record ColumnAppender<T, R>(
    Decoder<T> input, Closure<MapFunction<T, R>> function, ObjectEncoder<R> output)
    implements PartitionMapper {
  @Override
  public String name() {
    return "append columns";
  }

  @Override
  public Iterator<Batch> map(Iterator<Batch> batches, KernelContext context) {
    MapFunction<T, R> own = function.copyFor(Tasks.current());
    return Iterators.map(
        batches,
        batch -> {
          Iterator<R> results = Iterators.map(input.decode(batch).iterator(), own::call);
          return batch.withColumns(output.encode(results, batch.size()).next().columns());
        });
  }
}
