package io.enginesql.sql.internal.typed;

import io.enginesql.rdd.function.FlatMapFunction;
import io.enginesql.rdd.function.MapFunction;
import io.enginesql.rdd.function.MapPartitionsFunction;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.internal.graph.Task;
import java.io.Serializable;
import java.util.Iterator;

/** One typed call on the objects of a partition. */
@FunctionalInterface
public interface ObjectStep<T, R> extends Serializable {
  Iterator<R> apply(Iterator<T> objects, Task task) throws Exception;

  static <T, R> ObjectStep<T, R> map(MapFunction<T, R> function) {
    Closure<MapFunction<T, R>> closure = Closure.of(function);
    return (objects, task) -> Iterators.map(objects, closure.copyFor(task)::call);
  }

  static <T, R> ObjectStep<T, R> flatMap(FlatMapFunction<T, R> function) {
    Closure<FlatMapFunction<T, R>> closure = Closure.of(function);
    return (objects, task) -> Iterators.flatMap(objects, closure.copyFor(task)::call);
  }

  static <T, R> ObjectStep<T, R> mapPartitions(MapPartitionsFunction<T, R> function) {
    Closure<MapPartitionsFunction<T, R>> closure = Closure.of(function);
    return (objects, task) -> closure.copyFor(task).call(objects);
  }

  /** This step and then another, which takes the objects that this one gives. */
  @SuppressWarnings("unchecked") // The caller has compared the encoders.
  default <S> ObjectStep<T, S> then(ObjectStep<?, S> next) {
    return (objects, task) -> ((ObjectStep<R, S>) next).apply(apply(objects, task), task);
  }
}
