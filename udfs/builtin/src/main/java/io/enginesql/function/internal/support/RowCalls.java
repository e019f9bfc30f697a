package io.enginesql.function.internal.support;

import io.enginesql.types.DataType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration.Resolver;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.udf.spi.Operation;
import java.io.Serializable;

/** Resolves calls to a method that computes one row and keeps nothing between rows. */
public final class RowCalls {
  private RowCalls() {}

  /** A row function that travels with the plan, and that tasks may share. */
  @FunctionalInterface
  public interface Body extends Kernels.RowFunction, Serializable {}

  /** Null exactly where an argument is. */
  public static Expression strict(CallSite call, DataType type, Body body) {
    return call.strict(type, task -> Kernels.rows(type, body));
  }

  public static Resolver<Expression> strict(DataType type, Body body) {
    return call -> strict(call, type, body);
  }

  /** Null where an argument is, and where the body says so. */
  public static Expression nullable(CallSite call, DataType type, Body body) {
    return call.nullable(type, task -> Kernels.rows(type, body));
  }

  public static Resolver<Expression> nullable(DataType type, Body body) {
    return call -> nullable(call, type, body);
  }

  /** Null where an argument is and, unless the call {@code fails}, where the body throws. */
  public static Expression failsOrNull(CallSite call, boolean fails, DataType type, Body body) {
    return call.failsOrNull(fails, type, task -> Kernels.rows(type, body));
  }

  /** The body sees null arguments too. */
  public static Expression withNulls(CallSite call, DataType type, boolean nullable, Body body) {
    return call.invoke(
        type, nullable, Operation.NullHandling.CUSTOM, task -> Kernels.rowsWithNulls(type, body));
  }
}
