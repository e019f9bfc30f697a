package io.enginesql.rdd.internal.collect;

/** A function that may throw. Users' functions extend it, so that iterators call them directly. */
@FunctionalInterface
public interface Mapping<T, R> {
  R call(T value) throws Exception;
}
