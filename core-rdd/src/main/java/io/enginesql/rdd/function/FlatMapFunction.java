package io.enginesql.rdd.function;

import java.io.Serializable;
import java.util.Iterator;

/** Turns an element into any number of results. */
@FunctionalInterface
public interface FlatMapFunction<T, R> extends Serializable {
  Iterator<R> call(T value) throws Exception;
}
