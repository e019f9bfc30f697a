package io.enginesql.function.internal.plugin;

import io.enginesql.core.error.SqlException;
import io.enginesql.rdd.EngineException;

/** Errors for what goes wrong in users' code. */
public final class UserErrors {
  private UserErrors() {}

  /**
   * The failure of a function. The engine's own errors, such as a cancellation, stay what they are.
   */
  public static RuntimeException failed(String function, Throwable cause) {
    if (cause instanceof VirtualMachineError fatal && !(cause instanceof StackOverflowError)) {
      throw fatal;
    }
    return cause instanceof EngineException own
        ? own
        : new SqlException(
            "FAILED_EXECUTE_UDF",
            "The function `" + function + "` failed: " + describe(cause),
            cause);
  }

  /** The failure, and the cause beneath it if it has one. */
  public static String describe(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null || failure.toString().contains(cause.toString())
        ? failure.toString()
        : failure + ", caused by " + cause;
  }
}
