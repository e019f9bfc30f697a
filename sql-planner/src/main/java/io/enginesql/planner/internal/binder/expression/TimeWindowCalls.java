package io.enginesql.planner.internal.binder.expression;

import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Value;

/** How an expression sees {@code window} and {@code session_window}: as a column of its input. */
public final class TimeWindowCalls {
  private TimeWindowCalls() {}

  public static boolean isCall(FunctionCall call) {
    String name = CallBinder.builtInName(call.name);
    return name.equals("window") || name.equals("session_window");
  }

  /** The column that a call stands for. */
  static Value find(Scope scope, FunctionCall call) {
    Value value = scope.findInLayers(call);
    if (value == null) {
      throw Errors.at(
          call,
          "MISSING_ATTRIBUTES.TIME_WINDOW",
          "A time window can only be made in WHERE, GROUP BY or a select list. Elsewhere, use its"
              + " column `"
              + CallBinder.builtInName(call.name)
              + "`.");
    }
    return value;
  }
}
