package io.enginesql.rdd.function;

import java.io.Serializable;

/** Combines two elements of a Dataset. */
@FunctionalInterface
public interface ReduceFunction<T> extends Serializable {
  T call(T first, T second) throws Exception;
}
