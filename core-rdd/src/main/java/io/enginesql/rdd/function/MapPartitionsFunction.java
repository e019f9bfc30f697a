package io.enginesql.rdd.function;

import java.io.Serializable;
import java.util.Iterator;

/** Turns a partition of a Dataset into another. */
@FunctionalInterface
public interface MapPartitionsFunction<T, U> extends Serializable {
  Iterator<U> call(Iterator<T> elements) throws Exception;
}
