package io.enginesql.rdd.function;

import java.io.Serializable;

/** Turns an element into a number. */
@FunctionalInterface
public interface DoubleFunction<T> extends Serializable {
  double call(T value) throws Exception;
}
