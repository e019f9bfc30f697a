package io.enginesql.planner.internal.algebra;

import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.planner.internal.rel.RelTypes;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.ScalarSubqueries;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.DataType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Invoke;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Operation;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import java.util.ArrayList;
import java.util.List;
import org.apache.calcite.rel.RelNode;

/** Small pieces that several operators of the algebra are built from. */
final class Plans {
  private Plans() {}

  /**
   * A projection, guarded if it computes something that must be computed exactly once for each row.
   */
  static RelNode project(RelNode input, List<Expression> values) {
    RelNode projected = Rels.project(input, values);
    return values.stream().allMatch(Expressions::isDeterministic)
        ? projected
        : new StepRel(projected, new Step.Barrier());
  }

  /** The same rows under types that are stored alike, such as structs with other field names. */
  static RelNode relabel(RelNode input, List<DataType> types) {
    List<Expression> values = new ArrayList<>(Rels.columns(input));
    for (int i = 0; i < values.size(); i++) {
      if (!RelTypes.of(types.get(i)).equals(RelTypes.of(values.get(i).type()))) {
        values.set(
            i,
            invoke(
                "relabel",
                types.get(i),
                List.of(values.get(i)),
                context -> (arguments, rows) -> arguments[0]));
      }
    }
    return Rels.project(input, values);
  }

  /**
   * The call with arguments that are not computed, and so cannot fail, in rows that its filter
   * drops.
   */
  static AggregateCall guardArguments(AggregateCall call) {
    if (Expression.TRUE.equals(call.filter()) || !Expressions.isDeterministic(call.filter())) {
      return call;
    }
    List<Expression> guarded =
        Lists.map(
            call.arguments(),
            value ->
                value instanceof Expression.Leaf
                    ? value
                    : Expression.Case.ifElse(call.filter(), value, Literal.nullOf(value.type())));
    return new AggregateCall(call.function(), guarded, call.distinct(), call.filter());
  }

  static boolean isSameInEveryQuery(Expression expression) {
    return Expressions.isConstant(expression)
        && !Expressions.contains(
            expression,
            part ->
                part instanceof Invoke call
                    && call.operation().volatility() != Operation.Volatility.ALWAYS_SAME);
  }

  /** What the aggregate gives for no rows. */
  static Expression resultOfNoRows(AggregateCall call) {
    Aggregation function = call.function();
    Accumulator accumulator = function.accumulators().create(EvaluationContext.now());
    accumulator.ensureGroups(1);
    return new Literal(
        Values.get(function.resultType(), accumulator.results(new int[1], 1).flatten(), 0),
        function.resultType());
  }

  /** The value, or an error in rows where the count exceeds one. */
  static Expression singleValue(Expression value, Expression count) {
    return invoke(
        "single_value",
        value.type(),
        List.of(value, count),
        context ->
            (arguments, rows) -> {
              FlatVector counts = arguments[1].flatten();
              for (int row = 0; row < rows; row++) {
                if (!counts.isNull(row) && counts.getLong(row) > 1) {
                  throw ScalarSubqueries.tooManyRows();
                }
              }
              return arguments[0];
            });
  }

  /** Whether the two lists are equal item by item, nulls included. */
  static Expression notDistinct(List<Expression> left, List<Expression> right) {
    return Expressions.and(
        Lists.map(
            Lists.range(0, left.size()),
            i -> new Expression.Compare(Comparison.NOT_DISTINCT, left.get(i), right.get(i))));
  }

  static Expression invoke(
      String name, DataType type, List<Expression> arguments, Kernel.Factory kernels) {
    Operation operation =
        new Operation(
            name,
            type,
            Operation.NullHandling.CUSTOM,
            Operation.Volatility.ALWAYS_SAME,
            kernels,
            null);
    return new Invoke(operation, arguments, type, true);
  }
}
