package io.enginesql.udf;

import java.io.Serializable;

/** A user's function of one argument. */
@FunctionalInterface
public interface UDF1<T1, R> extends Serializable {
  /** Gives the result for one row. A null argument arrives as null. */
  R call(T1 t1) throws Exception;
}
