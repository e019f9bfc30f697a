package io.enginesql.exec.internal.stream;

import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.flow.BatchOperator;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.scan.RuntimeFilter;
import io.enginesql.function.internal.eval.Evaluator;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.ArrayVector;
import java.util.List;

/** Operators that turn each row into none, one or several. */
public final class RowOperators {
  private RowOperators() {}

  public static BatchOperator filter(Expression condition) {
    return (input, scope) -> Batches.map(input, scope.context().selector(condition)::filter);
  }

  public static BatchOperator filter(RuntimeFilter filter) {
    return (input, scope) -> Batches.map(input, filter.selector()::filter);
  }

  public static BatchOperator project(List<Expression> values) {
    return (input, scope) -> Batches.map(input, new Projector(values, scope.context())::project);
  }

  public static BatchOperator compute(Step.Compute step) {
    return (input, scope) -> Batches.map(input, new Computation(step, scope.context())::apply);
  }

  public static BatchOperator expand(Step.Expand expand) {
    return (input, scope) -> {
      List<Projector> variants =
          Lists.map(expand.variants(), values -> new Projector(values, scope.context()));
      return Batches.flatMap(
          input,
          batch ->
              Iterators.map(
                  variants.iterator(),
                  variant -> batch.withColumns(variant.project(batch).columns())));
    };
  }

  public static BatchOperator unnest(Step.Unnest unnest) {
    return (input, scope) -> {
      Evaluator arrays = scope.context().evaluator(unnest.array());
      return Batches.bounded(
          Batches.flatMap(
              input,
              batch ->
                  Batches.from(
                      new Unnesting(
                              unnest, batch, (ArrayVector) arrays.evaluate(batch).flatten(), scope)
                          ::next)));
    };
  }
}
