package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Placeholder;
import io.enginesql.udf.spi.WindowFunction;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Placeholders for the calls that an operator computes rather than an expression: aggregates,
 * windows and GROUPING. Their arguments are children, and so are rewritten like any other part.
 */
public final class Deferred {
  private record Aggregate(Aggregation function, boolean distinct) {}

  /** A window of one call, in which every expression is a mere gap for a child. */
  private record Window(Step.Window shape) {}

  private enum GroupingFunction {
    GROUPING,
    GROUPING_ID
  }

  private Deferred() {}

  public static Expression aggregate(AggregateCall call) {
    Aggregation function = call.function();
    return new Placeholder(
        new Aggregate(function, call.distinct()),
        Lists.concat(call.arguments(), List.of(call.filter())),
        function.resultType(),
        function.nullable());
  }

  public static Expression window(Step.Window window) {
    WindowFunction function = window.calls().get(0).function();
    Step shape = window.mapExpressions(value -> Expression.Literal.nullOf(value.type()));
    return new Placeholder(
        new Window((Step.Window) shape),
        window.expressions(),
        function.type(),
        function.nullable());
  }

  static Expression grouping(Expression key) {
    return new Placeholder(GroupingFunction.GROUPING, List.of(key), DataTypes.ByteType, false);
  }

  static Expression groupingId(List<Expression> keys) {
    return new Placeholder(GroupingFunction.GROUPING_ID, keys, DataTypes.LongType, false);
  }

  public static boolean isAggregate(Expression expression) {
    return payload(expression) instanceof Aggregate;
  }

  public static boolean isWindow(Expression expression) {
    return payload(expression) instanceof Window;
  }

  /** Whether the expression is GROUPING or GROUPING_ID. */
  public static boolean isGroupingFunction(Expression expression) {
    return payload(expression) instanceof GroupingFunction;
  }

  public static boolean isGroupingId(Expression expression) {
    return payload(expression) == GroupingFunction.GROUPING_ID;
  }

  public static boolean hasAggregate(Expression expression) {
    return Expressions.contains(expression, Deferred::isAggregate);
  }

  public static boolean hasWindow(Expression expression) {
    return Expressions.contains(expression, Deferred::isWindow);
  }

  public static AggregateCall toCall(Expression expression) {
    Aggregate aggregate = (Aggregate) ((Placeholder) expression).payload();
    List<Expression> children = expression.children();
    int last = children.size() - 1;
    return new AggregateCall(
        aggregate.function(),
        List.copyOf(children.subList(0, last)),
        aggregate.distinct(),
        children.get(last));
  }

  public static Step.Window toWindow(Expression expression) {
    Iterator<Expression> children = expression.children().iterator();
    return (Step.Window)
        ((Window) ((Placeholder) expression).payload())
            .shape()
            .mapExpressions(gap -> children.next());
  }

  public static void refuseAll(Expression expression, SyntaxNode where, String place) {
    refuseWindows(expression, where, place);
    refuseAggregates(expression, where, "UNSUPPORTED_EXPR_FOR_OPERATOR", place);
  }

  public static void refuseWindows(Expression expression, SyntaxNode where, String place) {
    if (hasWindow(expression)) {
      throw Errors.at(
          where,
          "WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE",
          "A window function cannot be in "
              + place
              + ". QUALIFY filters by one, and a sub-query gives it a name.");
    }
  }

  public static void refuseAggregates(
      Expression expression, SyntaxNode where, String condition, String place) {
    if (hasAggregate(expression)) {
      throw Errors.at(where, condition, "An aggregate function cannot be in " + place + ".");
    }
    if (Expressions.contains(expression, Deferred::isGroupingFunction)) {
      throw groupingWithoutSets(where);
    }
  }

  public static SqlException groupingWithoutSets(SyntaxNode where) {
    return Errors.at(
        where,
        "UNSUPPORTED_GROUPING_EXPRESSION",
        "GROUPING and GROUPING_ID describe the result of ROLLUP, CUBE or GROUPING SETS.");
  }

  private static @Nullable Object payload(Expression expression) {
    return expression instanceof Placeholder placeholder ? placeholder.payload() : null;
  }
}
