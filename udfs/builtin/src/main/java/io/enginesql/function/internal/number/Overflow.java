package io.enginesql.function.internal.number;

import io.enginesql.core.error.SqlException;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import java.time.DateTimeException;

/** The errors that a result out of range is reported as. */
public enum Overflow {
  NUMBER("ARITHMETIC_OVERFLOW"),
  INTERVAL("INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION"),
  DATETIME("DATETIME_OVERFLOW");

  private final String condition;

  Overflow(String condition) {
    this.condition = condition;
  }

  /** Reports what Java's exact arithmetic throws in a function's kernels. */
  public Kernel.Factory guard(CallSite call, DataType result, Kernel.Factory kernels) {
    String function = call.name();
    return task -> {
      Kernel kernel = kernels.create(task);
      return (arguments, rows) -> {
        try {
          return kernel.apply(arguments, rows);
        } catch (ArithmeticException | DateTimeException e) {
          throw new SqlException(
              condition, "The result of `" + function + "` does not fit " + result.sql() + ".", e);
        }
      };
    };
  }

  /** Applies a guarded kernel whose result is null exactly where an argument is. */
  public Expression strict(CallSite call, DataType result, Kernel.Factory kernels) {
    return call.strict(result, guard(call, result, kernels));
  }
}
