package io.enginesql.rdd.internal.graph;

import java.io.Serializable;
import java.util.Iterator;

/** What a job does with each partition. */
@FunctionalInterface
public interface PartitionFunction<T, R> extends Serializable {
  R apply(Iterator<T> elements, Task task) throws Exception;
}
