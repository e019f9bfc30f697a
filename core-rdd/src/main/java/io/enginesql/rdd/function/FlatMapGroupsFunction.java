package io.enginesql.rdd.function;

import java.io.Serializable;
import java.util.Iterator;

/** Turns a group into any number of results. */
@FunctionalInterface
public interface FlatMapGroupsFunction<K, V, R> extends Serializable {
  Iterator<R> call(K key, Iterator<V> values) throws Exception;
}
