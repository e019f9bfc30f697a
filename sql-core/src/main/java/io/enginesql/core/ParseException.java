package io.enginesql.core;

/** Text that is not valid SQL. */
public class ParseException extends AnalysisException {
  private static final long serialVersionUID = 1L;

  /** An error with the name of its condition, and a sentence for the user. */
  public ParseException(String condition, String detail) {
    super(condition, detail);
  }
}
