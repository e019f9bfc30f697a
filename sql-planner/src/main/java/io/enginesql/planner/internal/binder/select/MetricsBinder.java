package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.planner.internal.step.Metrics;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Binds aggregates that are computed while a query's rows pass, and that leave those as they are.
 */
public final class MetricsBinder {
  private final BindingContext environment;
  private final BoundQuery input;
  private final List<Expression> inputs = new ArrayList<>();
  private final List<AggregateCall> calls = new ArrayList<>();

  public MetricsBinder(BindingContext environment, BoundQuery input) {
    this.environment = environment;
    this.input = input;
  }

  public BoundQuery bind(List<ExpressionNode> nodes, Serializable owner) {
    SelectList list = new SelectList(Scope.of(environment, input.names()), input, nodes);
    List<Expression> results =
        Lists.map(list.items(), item -> result(list.inlined(item.value()), item.source()));
    StructType schema =
        DataTypes.createStructType(Lists.map(list.items(), item -> item.attribute().toField()));
    return input.then(
        new Step.Observe(
            List.copyOf(inputs), new Metrics(List.copyOf(calls), results, schema, owner)));
  }

  private Expression result(Expression metric, SyntaxNode where) {
    if (Deferred.hasWindow(metric)) {
      throw refusal(where, "WINDOW_EXPRESSIONS_UNSUPPORTED", "a window function");
    }
    Expression result =
        Expressions.replace(
            metric,
            part -> {
              if (Deferred.isAggregate(part)) {
                return add(Deferred.toCall(part), where);
              }
              if (part instanceof Column || part instanceof Expression.Placeholder) {
                throw refusal(
                    where,
                    "NON_AGGREGATE_FUNC_ARG_IS_ATTRIBUTE",
                    "a column or a sub-query outside of an aggregate function");
              }
              return null;
            });
    if (!Expressions.isDeterministic(result)) {
      throw refusal(
          where,
          "NON_AGGREGATE_FUNC_ARG_IS_NON_DETERMINISTIC",
          "a random value outside of an aggregate function");
    }
    return result;
  }

  private Column add(AggregateCall call, SyntaxNode where) {
    if (call.distinct()) {
      throw refusal(where, "AGGREGATE_EXPRESSION_WITH_DISTINCT_UNSUPPORTED", "DISTINCT");
    }
    if (!Expression.TRUE.equals(call.filter())) {
      throw refusal(where, "AGGREGATE_EXPRESSION_WITH_FILTER_UNSUPPORTED", "FILTER");
    }
    List<Expression> arguments = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      arguments.add(new Column(inputs.size(), argument.type(), argument.nullable()));
      inputs.add(argument);
    }
    Aggregation function = call.function();
    calls.add(new AggregateCall(function, arguments));
    return new Column(calls.size() - 1, function.resultType(), function.nullable());
  }

  private static SqlException refusal(SyntaxNode where, String reason, String what) {
    return Errors.at(
        where,
        "INVALID_OBSERVED_METRICS." + reason,
        "An observed metric cannot have " + what + ".");
  }
}
