package io.enginesql.rdd.function;

import java.io.Serializable;

/** Says whether a Dataset keeps an element. */
@FunctionalInterface
public interface FilterFunction<T> extends Serializable {
  boolean call(T value) throws Exception;
}
