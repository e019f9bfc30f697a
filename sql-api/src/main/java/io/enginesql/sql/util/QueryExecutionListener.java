package io.enginesql.sql.util;

import io.enginesql.sql.execution.QueryExecution;

/**
 * Hears of each action when it has ended. It is called on the action's thread, and so perhaps by
 * several at once. What it throws is logged, and does not fail the action.
 */
public interface QueryExecutionListener {
  /**
   * An action has succeeded.
   *
   * @param action such as {@code count} or {@code collect}; {@code command} for a write
   */
  void onSuccess(String action, QueryExecution query, long durationNanos);

  /** An action has failed while it ran. */
  void onFailure(String action, QueryExecution query, Exception failure);
}
