package io.enginesql.rdd.internal.memory;

import io.enginesql.rdd.EngineException;
import java.util.function.Supplier;

/** Stands in for the JVM's error when the heap or the stack runs out, and says what to do. */
public final class ExhaustedException extends EngineException {
  private static final long serialVersionUID = 1L;

  private final String condition;

  private ExhaustedException(String condition, String detail, Throwable cause) {
    super("[" + condition + "] " + detail, cause);
    this.condition = condition;
  }

  public static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw of(e);
    }
  }

  public static ExhaustedException of(VirtualMachineError error) {
    if (error instanceof StackOverflowError) {
      return new ExhaustedException(
          "QUERY_TOO_COMPLEX",
          "The work is nested too deeply for the stack. Split it up, or raise -Xss.",
          error);
    }
    return new ExhaustedException(
        "OUT_OF_MEMORY",
        "Something that cannot spill, such as one huge value, does not fit in the heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB. Make it smaller, lower engine.sql.batchRows if a query computes large values,"
            + " or raise -Xmx.",
        error);
  }

  @Override
  public String getCondition() {
    return condition;
  }
}
