package io.enginesql.rdd.function;

import io.enginesql.rdd.internal.collect.Mapping;
import java.io.Serializable;

/** A function of one argument. */
@FunctionalInterface
public interface Function<T1, R> extends Mapping<T1, R>, Serializable {
  @Override
  R call(T1 value) throws Exception;
}
