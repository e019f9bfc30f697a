package io.enginesql.rdd.function;

import java.io.Serializable;
import java.util.Iterator;

/** Turns a key's groups from two Datasets into results. */
@FunctionalInterface
public interface CoGroupFunction<K, V1, V2, R> extends Serializable {
  Iterator<R> call(K key, Iterator<V1> left, Iterator<V2> right) throws Exception;
}
