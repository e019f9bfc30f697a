package io.enginesql.udf;

import java.io.Serializable;

/** A user's function of 4 arguments. */
@FunctionalInterface
public interface UDF4<T1, T2, T3, T4, R> extends Serializable {
  /** Gives the result for one row. A null argument arrives as null. */
  R call(T1 t1, T2 t2, T3 t3, T4 t4) throws Exception;
}
