package io.enginesql.function.internal.eval;

import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import java.util.Arrays;
import java.util.function.Function;

/**
 * An evaluator or selector for just some rows of a batch. Only the columns that it reads are
 * narrowed to them.
 */
final class OnRows<T> {
  private final int[] columns;
  private final T compiled;

  private OnRows(int[] columns, T compiled) {
    this.columns = columns;
    this.compiled = compiled;
  }

  static <T> OnRows<T> compile(Expression expression, Function<Expression, T> compiler) {
    int[] columns = Expressions.columns(expression).stream().toArray();
    return new OnRows<>(
        columns,
        compiler.apply(
            Expressions.renumber(expression, index -> Arrays.binarySearch(columns, index))));
  }

  T compiled() {
    return compiled;
  }

  /** What to pass to {@link #compiled()} for the given ascending rows. */
  Batch input(Batch batch, int[] rows, int count) {
    return batch.project(columns).filter(rows, count);
  }
}
