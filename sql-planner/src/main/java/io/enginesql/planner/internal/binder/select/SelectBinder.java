package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.parser.internal.relation.Select;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.BoundRelation;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds a SELECT block. */
public final class SelectBinder {
  private final BindingContext environment;
  private final Select node;
  private final BoundQuery input;
  private final Scope scope;
  private final SelectList select;

  public SelectBinder(BindingContext environment, Select node) {
    this.environment = environment;
    this.node = node;
    TimeWindows windows =
        new TimeWindows(environment, environment.bind(node.from), node.items, node.groupBy);
    this.input = windows.input();
    Names names =
        Block.inputNames(input, node.groupBy != null && GroupByBinder.hasSets(node.groupBy));
    this.scope =
        windows
            .extend(Scope.of(environment, names))
            .sharingSubqueries(node.groupBy == null ? null : new HashMap<>());
    this.select = new SelectList(scope, input, node.items);
  }

  public BoundQuery bind() {
    List<Expression> values =
        Lists.concat(
            Lists.map(select.items(), SelectList.Item::value),
            Lists.map(select.generators(), rows -> rows.generator().rows()));
    Grouping grouping = null;
    if (node.groupBy != null) {
      grouping = new GroupByBinder(scope, select).bind(node.groupBy);
    } else if (node.having != null || values.stream().anyMatch(Deferred::hasAggregate)) {
      grouping = Grouping.GLOBAL;
    }
    if (grouping == null) {
      values.forEach(
          value -> Deferred.refuseAggregates(value, node, "MISSING_GROUP_BY", "this select list"));
    } else {
      checkGenerators();
      environment.refuseRecursion(input, node, "under an aggregate");
    }
    boolean hasWindow = values.stream().anyMatch(Deferred::hasWindow);
    if (hasWindow || node.qualify != null) {
      environment.refuseRecursion(input, node, "under a window function");
    }
    Block.Condition having = node.having == null ? null : having(node.having, grouping);
    Block.Condition qualify =
        node.qualify == null ? null : qualify(node.qualify, grouping, hasWindow);
    // In a chain of Dataset calls, a row's file can be asked for at any step.
    boolean keepsFiles = node.from instanceof BoundRelation && grouping == null && !node.distinct;
    BoundQuery query =
        new Block(
                environment,
                input,
                grouping,
                select.items(),
                keepsFiles ? input.names().fileMetadata() : List.of(),
                select.generators(),
                having,
                qualify,
                scope.subqueries(),
                node)
            .toQuery();
    return node.distinct
        ? query.withNames(environment.algebra().distinct(query.rows()), query.names())
        : query;
  }

  private void checkGenerators() {
    for (SelectList.Item item : select.items()) {
      boolean generated =
          select.generators().stream().anyMatch(rows -> rows.source() == item.source());
      if (!generated && select.readsGenerator(item.value())) {
        throw Errors.at(
            item.source(),
            "UNRESOLVED_COLUMN.WITHOUT_SUGGESTION",
            "In a query that aggregates, an item cannot use the columns of a generator beside it.");
      }
    }
  }

  private Block.Condition having(ExpressionNode condition, @Nullable Grouping grouping) {
    Expression value = bindAfterItems(condition, grouping);
    Deferred.refuseWindows(value, condition, "HAVING");
    if (Deferred.hasWindow(select.inlined(value))) {
      throw Errors.at(
          condition,
          "UNRESOLVED_COLUMN.WITH_SUGGESTION",
          "HAVING comes before window functions, so it cannot use their aliases. QUALIFY can.");
    }
    return asCondition(value, condition);
  }

  private Block.Condition asCondition(Expression value, SyntaxNode where) {
    return new Block.Condition(
        Casts.explicit(value, DataTypes.BooleanType, environment.settings(), where.position),
        where);
  }

  private Block.Condition qualify(
      ExpressionNode condition, @Nullable Grouping grouping, boolean selectsWindow) {
    Expression value = bindAfterItems(condition, grouping);
    if (!selectsWindow && !Deferred.hasWindow(value)) {
      throw Errors.at(
          condition,
          "QUALIFY_REQUIRES_WINDOW_FUNCTION",
          "QUALIFY needs a window function, in it or in the select list. Use WHERE or HAVING.");
    }
    // In a query that groups, a window function may take aggregates as its input.
    Expression checked =
        grouping == null
            ? value
            : Expressions.replace(
                value,
                part -> Deferred.isWindow(part) ? Expression.Literal.nullOf(part.type()) : null);
    Deferred.refuseAggregates(
        checked, condition, "QUALIFY_AGGREGATE_NOT_ALLOWED", "QUALIFY; use its alias, or HAVING");
    return asCondition(value, condition);
  }

  /** HAVING and QUALIFY prefer the input's columns to the select list's. */
  private Expression bindAfterItems(ExpressionNode condition, @Nullable Grouping grouping) {
    Scope.Layer outputs =
        Scope.Layer.of(new Names(Lists.map(select.items(), SelectList.Item::attribute)));
    Scope.Layer items =
        (reference, inner) -> {
          Value value = outputs.find(reference, inner);
          return value != null && inner.inAggregate()
              ? value.withExpression(select.inlined(value.expression()))
              : value;
        };
    Scope after = scope.in(Scope.Clause.HAVING);
    if (grouping == null) {
      return after.then(items).bind(condition).expression();
    }
    return grouping
        .bind(condition, scope.input(), columns -> after.withLayers(List.of(columns, items)))
        .expression();
  }
}
