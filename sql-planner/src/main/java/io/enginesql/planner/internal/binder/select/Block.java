package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Derivation;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.Generator;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A SELECT whose expressions are bound. Its steps are: aggregation, HAVING, generators, windows,
 * QUALIFY and the select list.
 *
 * @param hidden columns of the input that stay within reach, though they are not selected
 * @param subqueries the sub-queries that ORDER BY may repeat
 */
record Block(
    BindingContext environment,
    BoundQuery input,
    @Nullable Grouping grouping,
    List<SelectList.Item> items,
    List<Attribute> hidden,
    List<SelectList.Rows> generators,
    @Nullable Condition having,
    @Nullable Condition qualify,
    @Nullable Map<String, Value> subqueries,
    SyntaxNode source)
    implements Derivation {
  /** The condition of HAVING or QUALIFY. */
  record Condition(Expression value, SyntaxNode source) {}

  BoundQuery toQuery() {
    return new BoundQuery(
        environment.algebra(),
        rebuild(Map.of()),
        new Names(Lists.map(items, SelectList.Item::attribute), List.of(), hidden),
        this);
  }

  /**
   * The input's names as the block's expressions see them: a grouping set can make any key null.
   */
  static Names inputNames(BoundQuery input, boolean hasSets) {
    return hasSets ? input.names().map(Attribute::asNullable) : input.names();
  }

  Names inputNames() {
    return inputNames(input, grouping != null && grouping.sets() != null);
  }

  /** The column of an item that is the same as the expression. */
  @Nullable Column columnOf(Expression expression) {
    for (SelectList.Item item : items) {
      if (Equivalence.same(item.value(), expression)) {
        return item.attribute().column();
      }
    }
    return null;
  }

  /** Whether HAVING needs a key or an aggregate that the select list does not have. */
  boolean havingComputesMore() {
    return having != null && grouping != null && needsMore(having.value(), grouping);
  }

  private boolean needsMore(Expression expression, Grouping groups) {
    return columnOf(expression) == null
        && (groups.computes(expression)
            || expression.children().stream().anyMatch(child -> needsMore(child, groups)));
  }

  @Override
  public Relation rebuild(Map<Column, Expression> extras) {
    List<SelectList.Item> outputs = new ArrayList<>(items);
    hidden.forEach(column -> outputs.add(new SelectList.Item(column, column.column(), source)));
    extras.forEach(
        (column, value) ->
            outputs.add(new SelectList.Item(new Attribute("", column), value, source)));
    Aggregator aggregator = grouping == null ? null : new Aggregator(environment, input, grouping);
    BiFunction<Expression, SyntaxNode, Expression> rewrite =
        aggregator == null ? (value, where) -> value : aggregator::rewrite;

    // Everything is rewritten first, since that is how the aggregator learns of its calls.
    List<Expression> values =
        Lists.map(outputs, item -> rewrite.apply(item.value(), item.source()));
    List<Expression> arrays =
        Lists.map(generators, rows -> rewrite.apply(rows.generator().rows(), rows.source()));
    Expression groupFilter = having == null ? null : rewrite.apply(having.value(), having.source());
    Expression windowFilter =
        qualify == null ? null : rewrite.apply(qualify.value(), qualify.source());

    Evaluation evaluation =
        new Evaluation(
            environment.algebra(),
            aggregator == null ? input.rowsWith(extras) : aggregator.build());
    Map<Integer, Column> columns = new LinkedHashMap<>();
    for (int i = 0; i < outputs.size(); i++) {
      Column column = outputs.get(i).attribute().column();
      columns.put(column.index(), column);
      if (!column.equals(values.get(i))) {
        evaluation.define(column, values.get(i));
      }
    }
    for (int i = 0; i < generators.size(); i++) {
      evaluation.define(
          new Generator(arrays.get(i), generators.get(i).generator().outer(), List.of()),
          generators.get(i).outputs());
    }
    if (groupFilter != null) {
      evaluation.filter(groupFilter);
    }
    evaluation.runGenerators();
    if (windowFilter != null) {
      evaluation.computeWindows(List.of(windowFilter));
      evaluation.filter(windowFilter);
    }
    return evaluation.project(List.copyOf(columns.values()));
  }
}
