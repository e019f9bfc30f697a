package io.enginesql.core;

/** Text that is not valid SQL. */
public class ParseException extends AnalysisException {
  private static final long serialVersionUID = 1L;

  public ParseException(String condition, String detail) {
    super(condition, detail);
  }
}
