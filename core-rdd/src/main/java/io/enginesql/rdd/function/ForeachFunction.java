package io.enginesql.rdd.function;

import java.io.Serializable;

/** An action on each element of a Dataset. */
@FunctionalInterface
public interface ForeachFunction<T> extends Serializable {
  void call(T value) throws Exception;
}
