package io.enginesql.rdd;

import org.jspecify.annotations.Nullable;

/** A failure of a job or a statement. */
public class EngineException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public EngineException(String message) {
    super(message);
  }

  public EngineException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /**
   * The name of the error condition, such as {@code DIVIDE_BY_ZERO}, if there is one. A task that
   * fails with a condition is not retried, and its exception reaches the caller as it is.
   */
  public @Nullable String getCondition() {
    return null;
  }

  /** The older name of {@link #getCondition}. */
  public @Nullable String getErrorClass() {
    return getCondition();
  }
}
