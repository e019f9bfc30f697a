package io.enginesql.sql.expressions;

import io.enginesql.sql.Column;
import java.io.Serializable;

/**
 * A user's function of Columns, from {@code functions.udf} or {@code functions.udaf}. Immutable.
 */
public abstract class UserDefinedFunction implements Serializable {
  private static final long serialVersionUID = 1;

  /** A call of the function. */
  public abstract Column apply(Column... arguments);

  /** What plans and the names of columns call the function. */
  public abstract String name();

  /** Whether the function may give null. */
  public abstract boolean nullable();

  /** Whether the same arguments always give the same result. */
  public abstract boolean deterministic();

  /** The function under the name that columns and errors show. */
  public abstract UserDefinedFunction withName(String name);

  /** The function with the promise that it never returns null. */
  public abstract UserDefinedFunction asNonNullable();

  /**
   * The function with the warning that equal arguments may give other results, so that calls are
   * neither merged nor moved.
   */
  public abstract UserDefinedFunction asNondeterministic();
}
