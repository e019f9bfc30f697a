package io.enginesql.function.internal.eval;

import io.enginesql.core.error.SqlException;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.udf.spi.Operation;
import io.enginesql.vector.Batch;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.Apart;
import java.util.List;

/** Runs a kernel, on a single row if all its arguments are constant. */
final class InvokeEvaluator implements Evaluator {
  private final Operation operation;
  private final Evaluator[] arguments;
  private final Kernel kernel;
  private final KernelContext context;

  InvokeEvaluator(Operation operation, List<Evaluator> arguments, KernelContext context) {
    this.operation = operation;
    this.context = context;
    this.arguments = arguments.toArray(new Evaluator[0]);
    this.kernel = operation.kernels().create(context);
  }

  @Override
  public Vector evaluate(Batch batch) {
    Batch values = ExpressionCompiler.evaluateAll(arguments, batch);
    context.checkCancelled();
    try {
      if (batch.size() > 1 && isSameForAllRows(values)) {
        return new ConstantVector(apply(values.slice(0, 1)).flatten(), batch.size());
      }
      return apply(values);
    } catch (SqlException e) {
      throw e.at(operation.position());
    }
  }

  private Vector apply(Batch values) {
    return Apart.get(() -> kernel.apply(values.columns(), values.size()));
  }

  private boolean isSameForAllRows(Batch values) {
    for (Vector value : values.columns()) {
      if (!(value instanceof ConstantVector)) {
        return false;
      }
    }
    return operation.volatility() != Operation.Volatility.VOLATILE;
  }
}
