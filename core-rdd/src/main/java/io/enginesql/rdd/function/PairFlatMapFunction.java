package io.enginesql.rdd.function;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.collect.Mapping;
import java.io.Serializable;
import java.util.Iterator;

/** Turns an element into any number of pairs. */
@FunctionalInterface
public interface PairFlatMapFunction<T, K, V>
    extends Mapping<T, Iterator<Tuple2<K, V>>>, Serializable {
  @Override
  Iterator<Tuple2<K, V>> call(T value) throws Exception;
}
