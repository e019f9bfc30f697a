package io.enginesql.function.internal.eval;

import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import java.time.Instant;

/** The context of the kernels of one task, or of the planner while it folds constants. */
public record EvaluationContext(int partition, long queryStartMicros, Runnable cancellationCheck)
    implements KernelContext {
  /** A context outside any task, for a query that starts now. */
  public static EvaluationContext now() {
    Instant now = Instant.now();
    return atTime(now.getEpochSecond() * 1_000_000 + now.getNano() / 1000);
  }

  public static EvaluationContext atTime(long queryStartMicros) {
    return new EvaluationContext(0, queryStartMicros, Cancellation::check);
  }

  @Override
  public void checkCancelled() {
    cancellationCheck.run();
  }

  @Override
  public Kernel compile(Expression expression) {
    Evaluator evaluator = evaluator(expression);
    return (arguments, rows) -> evaluator.evaluate(new Batch(arguments, rows));
  }

  public Evaluator evaluator(Expression expression) {
    return new ExpressionCompiler(this, true).evaluator(expression);
  }

  public Selector selector(Expression condition) {
    return new ExpressionCompiler(this, true).selector(condition);
  }

  /** The value of an expression that reads no column. */
  public Expression.Literal fold(Expression constant) {
    if (constant instanceof Expression.Literal literal) {
      return literal;
    }
    FlatVector value = evaluator(constant).evaluate(Batch.ONE_ROW).flatten();
    return new Expression.Literal(Values.get(constant.type(), value, 0), constant.type());
  }
}
