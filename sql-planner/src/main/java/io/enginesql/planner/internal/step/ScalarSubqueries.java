package io.enginesql.planner.internal.step;

import io.enginesql.core.error.SqlException;

/** The error of a sub-query that stands for one value. */
public final class ScalarSubqueries {
  private ScalarSubqueries() {}

  public static SqlException tooManyRows() {
    return new SqlException(
        "SCALAR_SUBQUERY_TOO_MANY_ROWS",
        "A sub-query that stands for one value returned more than one row.");
  }
}
