package io.enginesql.udf;

import java.io.Serializable;

/** A user's function of no arguments. */
@FunctionalInterface
public interface UDF0<R> extends Serializable {
  /** Gives the result for one row. */
  R call() throws Exception;
}
