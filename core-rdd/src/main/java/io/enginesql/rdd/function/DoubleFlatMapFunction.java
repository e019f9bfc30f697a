package io.enginesql.rdd.function;

import java.io.Serializable;
import java.util.Iterator;

/** Turns an element into a series of numbers. */
@FunctionalInterface
public interface DoubleFlatMapFunction<T> extends Serializable {
  Iterator<Double> call(T value) throws Exception;
}
