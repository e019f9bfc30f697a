package io.enginesql.udf;

import java.io.Serializable;

/** A user's function of 3 arguments. */
@FunctionalInterface
public interface UDF3<T1, T2, T3, R> extends Serializable {
  /** Gives the result for one row. A null argument arrives as null. */
  R call(T1 t1, T2 t2, T3 t3) throws Exception;
}
