package io.enginesql.rdd.function;

import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.collect.Mapping;
import java.io.Serializable;

/** Turns an element into a key and a value. */
@FunctionalInterface
public interface PairFunction<T, K, V> extends Mapping<T, Tuple2<K, V>>, Serializable {
  @Override
  Tuple2<K, V> call(T value) throws Exception;
}
