package io.enginesql.core.error;

import io.enginesql.core.AnalysisException;
import io.enginesql.rdd.EngineException;
import org.jspecify.annotations.Nullable;

/** A failure that a statement or its data caused. The message starts with {@code [CONDITION]}. */
public class SqlException extends EngineException {
  private static final long serialVersionUID = 1L;

  private final String condition;
  private final String detail;
  private @Nullable Position position;

  public SqlException(String condition, String detail) {
    super(detail);
    this.condition = condition;
    this.detail = detail;
  }

  public SqlException(String condition, String detail, Throwable cause) {
    super(detail, cause);
    this.condition = condition;
    this.detail = detail;
  }

  /** Says where the error arose, unless a more exact place is known already. */
  public final SqlException at(@Nullable Position place) {
    if (position == null) {
      position = place;
    }
    return this;
  }

  @Override
  public final String getCondition() {
    return condition;
  }

  /** The message without its condition and position. */
  public final String detail() {
    return detail;
  }

  public final @Nullable Position position() {
    return position;
  }

  @Override
  public final String getMessage() {
    String message = "[" + condition + "] " + detail;
    return position == null ? message : message + "\nAt " + position.describe();
  }

  // Kernels throw for every bad value under try_cast and its kin, where a trace costs the most.
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this instanceof AnalysisException ? super.fillInStackTrace() : this;
  }
}
