package io.enginesql.rdd.internal.collect;

/**
 * A function that may throw. Users' functions extend it, so that iterators call them directly, and
 * so its method must never change.
 */
@FunctionalInterface
public interface Mapping<T, R> {
  R call(T value) throws Exception;
}
