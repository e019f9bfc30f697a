package io.enginesql.sql.internal.typed;

import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.sql.internal.encoder.Decoder;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.Batch;
import java.util.Iterator;
import java.util.Optional;

/** Decodes rows, runs typed steps, and encodes what they give. */
record ObjectMapper<T, R>(
    String name, Decoder<T> input, ObjectStep<T, R> step, ObjectEncoder<R> output, int batchRows)
    implements PartitionMapper {
  @Override
  public Iterator<Batch> map(Iterator<Batch> batches, KernelContext context) {
    return output.encode(
        Iterators.call(objects -> step.apply(objects, Tasks.current()), input.decode(batches)),
        batchRows);
  }

  @Override
  public Optional<PartitionMapper> fusedAfter(PartitionMapper previous) {
    if (previous instanceof ObjectMapper<?, ?> before && before.feeds(input)) {
      return Optional.of(before.then(name, step, output));
    }
    if (previous instanceof ObjectFilter<?> filter
        && filter.input().codec().equals(input.codec())
        && filter.input().columns().equals(input.columns())) {
      return Optional.of(filtered(filter));
    }
    return Optional.empty();
  }

  /** Whether the decoder would only make again the objects that this mapper encodes. */
  boolean feeds(Decoder<?> next) {
    return output.codec().equals(next.codec())
        && Types.sameIgnoringNullability(output.columns(), next.schema());
  }

  <S> PartitionMapper then(String nextName, ObjectStep<?, S> next, ObjectEncoder<S> nextOutput) {
    return new ObjectMapper<>(
        name + ", " + nextName, input, step.then(next), nextOutput, batchRows);
  }

  private <S> PartitionMapper filtered(ObjectFilter<S> filter) {
    return new ObjectMapper<>(
        filter.name() + ", " + name, filter.input(), filter.step().then(step), output, batchRows);
  }
}
