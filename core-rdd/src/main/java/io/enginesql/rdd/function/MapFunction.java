package io.enginesql.rdd.function;

import java.io.Serializable;

/** Turns an element of a Dataset into another. */
@FunctionalInterface
public interface MapFunction<T, U> extends Serializable {
  U call(T value) throws Exception;
}
