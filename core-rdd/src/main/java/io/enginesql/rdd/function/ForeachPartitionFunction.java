package io.enginesql.rdd.function;

import java.io.Serializable;
import java.util.Iterator;

/** An action on each partition of a Dataset. */
@FunctionalInterface
public interface ForeachPartitionFunction<T> extends Serializable {
  void call(Iterator<T> elements) throws Exception;
}
