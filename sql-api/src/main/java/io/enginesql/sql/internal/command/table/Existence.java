package io.enginesql.sql.internal.command.table;

import io.enginesql.core.AnalysisException;

/**
 * IF EXISTS and IF NOT EXISTS. Trying and forgiving, unlike looking first, leaves no gap for
 * another process.
 */
public final class Existence {
  private Existence() {}

  public static void tolerate(boolean tolerated, String condition, Runnable action) {
    try {
      action.run();
    } catch (AnalysisException e) {
      if (!tolerated || !e.getCondition().equals(condition)) {
        throw e;
      }
    }
  }
}
