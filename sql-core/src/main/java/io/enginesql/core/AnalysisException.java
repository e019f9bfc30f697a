package io.enginesql.core;

import io.enginesql.core.error.SqlException;

/** A statement or call that cannot be run: an unknown name, a wrong type, a misplaced clause. */
public class AnalysisException extends SqlException {
  private static final long serialVersionUID = 1L;

  /** An error with the name of its condition, and a sentence for the user. */
  public AnalysisException(String condition, String detail) {
    super(condition, detail);
  }

  /** An error with the name of its condition, and a sentence for the user. */
  public AnalysisException(String condition, String detail, Throwable cause) {
    super(condition, detail, cause);
  }
}
