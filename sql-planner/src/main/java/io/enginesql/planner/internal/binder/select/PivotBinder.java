package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.CastRules;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.relation.Pivot;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Orderings;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Binds PIVOT, as an aggregation with a filtered copy of each aggregate for each value. */
public final class PivotBinder {
  private final BindingContext environment;
  private final Pivot node;
  private final BoundQuery input;
  private final Scope scope;

  public PivotBinder(BindingContext environment, Pivot node) {
    this.environment = environment;
    this.node = node;
    this.input = environment.bind(node.input);
    this.scope = Scope.of(environment, input.names());
  }

  public BoundQuery bind() {
    Expression column = scope.bindPlain(node.column, "the FOR of PIVOT").expression();
    if (!Orderings.isOrdered(column.type())) {
      throw Errors.at(
          node.column,
          "INCOMPARABLE_PIVOT_COLUMN",
          "Values of " + column.type().sql() + " cannot be compared, as PIVOT needs.");
    }
    List<Value> aggregates = Lists.map(node.aggregates, this::aggregate);
    List<SelectList.Item> items = new ArrayList<>(keys(column, aggregates));
    Grouping grouping =
        new Grouping(items.stream().map(SelectList.Item::value).distinct().toList(), null);
    // As in Spark, a count of no rows is null, unless some aggregate is not a number or a boolean.
    boolean nullIfAbsent =
        aggregates.stream()
            .allMatch(
                value ->
                    value.type().kind().isNumeric() || value.type().kind() == TypeKind.BOOLEAN);
    for (ExpressionNode written : node.values) {
      Literal given = constant(written, column.type());
      Expression matches =
          environment.call(
              "<=>",
              written,
              column,
              BindingContext.fold(
                  Casts.explicit(given, column.type(), environment.settings(), written.position)));
      String label = written instanceof Alias alias ? alias.names.get(0) : label(given);
      for (Value aggregate : aggregates) {
        Expression value = filtered(aggregate.expression(), matches, nullIfAbsent);
        String name = aggregates.size() == 1 ? label : label + "_" + aggregate.columnName();
        items.add(
            new SelectList.Item(
                new Attribute(name, environment.algebra().newColumn(value)), value, node));
      }
    }
    BoundQuery pivoted =
        new Block(environment, input, grouping, items, List.of(), List.of(), null, null, null, node)
            .toQuery();
    return pivoted.withNames(pivoted.rows(), pivoted.names());
  }

  private Value aggregate(ExpressionNode written) {
    Value value = scope.bind(written);
    Deferred.refuseWindows(value.expression(), written, "PIVOT");
    if (!Grouping.GLOBAL.ungrouped(value.expression()).isEmpty()) {
      throw Errors.at(
          written,
          "AGGREGATE_EXPRESSION_REQUIRED_FOR_PIVOT",
          "PIVOT needs its columns to be inside aggregate functions.");
    }
    return value;
  }

  private List<SelectList.Item> keys(Expression column, List<Value> aggregates) {
    if (node.groupBy != null) {
      return new SelectList(scope, input, node.groupBy).items();
    }
    Set<Integer> used = Expressions.columnIds(column);
    aggregates.forEach(aggregate -> used.addAll(Expressions.columnIds(aggregate.expression())));
    return input.attributes().stream()
        .filter(attribute -> !used.contains(attribute.id()))
        .map(attribute -> new SelectList.Item(attribute, attribute.column(), node))
        .toList();
  }

  private Literal constant(ExpressionNode written, DataType columnType) {
    Expression value = scope.bind(written).expression();
    if (!Expressions.isConstant(value)) {
      throw Errors.at(
          written, "NON_LITERAL_PIVOT_VALUES", "The values of PIVOT must be constants.");
    }
    if (!CastRules.canCast(value.type(), columnType, CastMode.LEGACY)) {
      throw Errors.at(
          written,
          "PIVOT_VALUE_DATA_TYPE_MISMATCH",
          "A value of "
              + value.type().sql()
              + " cannot be one of a column of "
              + columnType.sql()
              + ".");
    }
    return BindingContext.fold(value);
  }

  private String label(Literal value) {
    return String.valueOf(
        BindingContext.fold(
                Casts.explicit(value, DataTypes.StringType, environment.settings(), null))
            .value());
  }

  private Expression filtered(Expression value, Expression matches, boolean nullIfAbsent) {
    Expression filtered =
        Expressions.replace(
            value,
            part -> {
              if (!Deferred.isAggregate(part)) {
                return null;
              }
              AggregateCall call = Deferred.toCall(part);
              return Deferred.aggregate(
                  new AggregateCall(
                      call.function(),
                      call.arguments(),
                      call.distinct(),
                      Expressions.and(
                          Lists.concat(Expressions.conjuncts(call.filter()), List.of(matches)))));
            });
    if (!nullIfAbsent || (Deferred.isAggregate(value) && value.nullable())) {
      return filtered;
    }
    Expression count =
        filtered(
            scope.bind(FunctionCall.of("count", new Star(List.of(), List.of(), null))).expression(),
            matches,
            false);
    return Expression.Case.ifElse(
        new Expression.Compare(Comparison.GREATER, count, Literal.of(0L)),
        filtered,
        Literal.nullOf(value.type()));
  }
}
