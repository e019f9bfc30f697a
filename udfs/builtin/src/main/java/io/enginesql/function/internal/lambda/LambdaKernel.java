package io.enginesql.function.internal.lambda;

import io.enginesql.types.DataType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.BoundLambda;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.udf.spi.Operation;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;

/** Runs a lambda's body on many sets of parameters at once, each with its row's captured values. */
final class LambdaKernel {
  private final Kernel body;
  private final int firstCapture;
  private final int captureCount;

  /** A lambda as it travels with the plan: its captures are some of the call's arguments. */
  record Plan(Expression body, int firstCapture, int captureCount) implements Serializable {
    /** Adds the closure's captures to the arguments. */
    static Plan of(BoundLambda closure, List<Expression> arguments) {
      Plan plan = new Plan(closure.body(), arguments.size(), closure.captures().size());
      arguments.addAll(closure.captures());
      return plan;
    }
  }

  LambdaKernel(Plan plan, KernelContext task) {
    body = task.compile(plan.body);
    firstCapture = plan.firstCapture;
    captureCount = plan.captureCount;
  }

  /** A call that is random, or bound to its query, if one of its lambdas is. */
  static Expression call(
      CallSite call, DataType type, boolean nullable, Kernel.Factory kernels, Plan... lambdas) {
    Expression.Invoke plain =
        (Expression.Invoke) call.invoke(type, nullable, Operation.NullHandling.CUSTOM, kernels);
    EnumSet<Operation.Volatility> met = EnumSet.of(Operation.Volatility.ALWAYS_SAME);
    for (Plan lambda : lambdas) {
      Expressions.forEach(
          lambda.body,
          part -> {
            if (part instanceof Expression.Invoke inner) {
              met.add(inner.operation().volatility());
            }
          });
    }
    Operation operation = plain.operation();
    return new Expression.Invoke(
        new Operation(
            operation.name(),
            operation.variant(),
            operation.nullHandling(),
            Collections.max(met),
            kernels,
            operation.position()),
        plain.children(),
        type,
        nullable);
  }

  /**
   * The results for the parameters, whose sets belong to the given rows of the call's arguments.
   */
  FlatVector apply(Vector[] arguments, int[] rows, int count, Vector... parameters) {
    Vector[] inputs = Arrays.copyOf(parameters, parameters.length + captureCount);
    for (int i = 0; i < captureCount; i++) {
      inputs[parameters.length + i] = arguments[firstCapture + i].select(rows, count);
    }
    return body.apply(inputs, count).flatten();
  }
}
