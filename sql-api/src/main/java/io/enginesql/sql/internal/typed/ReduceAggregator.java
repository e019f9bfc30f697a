package io.enginesql.sql.internal.typed;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.function.ReduceFunction;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.sql.Encoder;
import io.enginesql.sql.Encoders;
import io.enginesql.sql.expressions.Aggregator;

/** Reduces a group. The state says whether there is an object yet, since that may be null. */
public final class ReduceAggregator<T> extends Aggregator<T, Tuple2<Boolean, T>, T> {
  private static final long serialVersionUID = 1;

  private final ReduceFunction<T> function;
  private final Encoder<T> encoder;

  public ReduceAggregator(ReduceFunction<T> function, Encoder<T> encoder) {
    this.function = function;
    this.encoder = encoder;
  }

  @Override
  @SuppressWarnings("NullAway")
  public Tuple2<Boolean, T> zero() {
    return new Tuple2<>(false, null);
  }

  @Override
  public Tuple2<Boolean, T> reduce(Tuple2<Boolean, T> state, T object) {
    return new Tuple2<>(
        true,
        state._1() ? Iterators.call(first -> function.call(first, object), state._2()) : object);
  }

  @Override
  public Tuple2<Boolean, T> merge(Tuple2<Boolean, T> first, Tuple2<Boolean, T> second) {
    return second._1() ? reduce(first, second._2()) : first;
  }

  @Override
  public T finish(Tuple2<Boolean, T> state) {
    return state._2();
  }

  @Override
  public Encoder<Tuple2<Boolean, T>> bufferEncoder() {
    return Encoders.tuple(Encoders.BOOLEAN(), encoder);
  }

  @Override
  public Encoder<T> outputEncoder() {
    return encoder;
  }
}
