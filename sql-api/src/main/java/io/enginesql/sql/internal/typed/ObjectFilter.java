package io.enginesql.sql.internal.typed;

import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.rdd.function.FilterFunction;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.sql.internal.encoder.Decoder;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.Batch;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Keeps the rows whose objects pass a test, with all their columns as they are. */
record ObjectFilter<T>(Decoder<T> input, Closure<FilterFunction<T>> test)
    implements PartitionMapper {
  @Override
  public String name() {
    return "filter";
  }

  @Override
  public Iterator<Batch> map(Iterator<Batch> batches, KernelContext context) {
    FilterFunction<T> own = test.copyFor(Tasks.current());
    return Iterators.map(
        batches,
        batch -> {
          List<T> objects = input.decode(batch);
          int[] kept = new int[batch.size()];
          int count = 0;
          for (int row = 0; row < kept.length; row++) {
            if (own.call(objects.get(row))) {
              kept[count++] = row;
            }
          }
          return batch.filter(kept, count);
        });
  }

  @Override
  public Optional<PartitionMapper> fusedAfter(PartitionMapper previous) {
    return previous instanceof ObjectMapper<?, ?> before && before.feeds(input)
        ? Optional.of(before.then(name(), step(), new ObjectEncoder<>(input.codec())))
        : Optional.empty();
  }

  ObjectStep<T, T> step() {
    return (objects, task) -> Iterators.filter(objects, test.copyFor(task)::call);
  }
}
