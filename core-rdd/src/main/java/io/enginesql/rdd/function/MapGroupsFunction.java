package io.enginesql.rdd.function;

import java.io.Serializable;
import java.util.Iterator;

/** Turns a group into one result. */
@FunctionalInterface
public interface MapGroupsFunction<K, V, R> extends Serializable {
  R call(K key, Iterator<V> values) throws Exception;
}
