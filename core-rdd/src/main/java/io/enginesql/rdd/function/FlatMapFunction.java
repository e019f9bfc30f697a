package io.enginesql.rdd.function;

import io.enginesql.rdd.internal.collect.Mapping;
import java.io.Serializable;
import java.util.Iterator;

/** Turns an element into any number of results. */
@FunctionalInterface
public interface FlatMapFunction<T, R> extends Mapping<T, Iterator<R>>, Serializable {
  @Override
  Iterator<R> call(T value) throws Exception;
}
