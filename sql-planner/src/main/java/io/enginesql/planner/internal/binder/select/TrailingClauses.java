package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.relation.DistributeBy;
import io.enginesql.parser.internal.relation.OrderBy;
import io.enginesql.parser.internal.relation.Where;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Derivation;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Orderings;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Binds a filter, an ordering or a distribution of a query. Their expressions see the query's
 * columns first, then those that it dropped, and they may aggregate if the query does.
 */
public final class TrailingClauses {
  private final BindingContext environment;
  private final Algebra algebra;
  private final BoundQuery input;
  private final UnaryOperator<Scope> extension;

  /** The SELECT that the input's columns come from, if there is one in sight. */
  private final @Nullable Block block;

  private final Map<Column, Expression> extras = new LinkedHashMap<>();

  public TrailingClauses(BindingContext environment, BoundQuery input) {
    this(environment, input, UnaryOperator.identity());
  }

  /** The extension adds to the scope of each expression. */
  public TrailingClauses(
      BindingContext environment, BoundQuery input, UnaryOperator<Scope> extension) {
    this.extension = extension;
    this.environment = environment;
    this.algebra = environment.algebra();
    this.input = input;
    this.block = selectOf(input) instanceof Block select ? select : null;
  }

  public BoundQuery where(Where node) {
    Expression value = bind(node.condition, Scope.Clause.WHERE);
    Deferred.refuseWindows(value, node.condition, "WHERE");
    Deferred.refuseAggregates(
        value, node.condition, "INVALID_WHERE_CONDITION", "WHERE; HAVING filters groups");
    if (value.type().kind() != TypeKind.BOOLEAN) {
      throw Errors.at(
          node.condition,
          "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN",
          "The condition is " + value.type().sql() + ", not BOOLEAN.");
    }
    return input.then(extras, rows -> algebra.filter(rows, value));
  }

  public BoundQuery orderBy(OrderBy node) {
    environment.refuseRecursion(input, node, "under ORDER BY");
    List<SortKey> keys = sortKeys(node.items);
    return keys.isEmpty() ? input : then(new Step.Sort(keys, node.global));
  }

  public BoundQuery distributeBy(DistributeBy node) {
    if (node.partitions != null && node.partitions < 1) {
      throw Errors.at(
          node,
          "INVALID_PARAMETER_VALUE.NUM_PARTITIONS",
          "The number of partitions must be positive, but is " + node.partitions + ".");
    }
    int partitions = Objects.requireNonNullElse(node.partitions, 0);
    if (node.keys.stream().anyMatch(SortItem.class::isInstance)) {
      return then(
          new Step.RepartitionByRange(sortKeys(Lists.map(node.keys, SortItem::of)), partitions));
    }
    return then(new Step.Repartition(Lists.map(node.keys, this::key), partitions));
  }

  private BoundQuery then(Step step) {
    return input.then(
        extras,
        rows -> {
          Evaluation evaluation = new Evaluation(algebra, rows);
          Iterator<Expression> prepared = evaluation.prepare(step.expressions()).iterator();
          return algebra.apply(
              evaluation.relation(), step.mapExpressions(value -> prepared.next()));
        });
  }

  private List<SortKey> sortKeys(List<SortItem> items) {
    List<Attribute> columns = input.attributes();
    if (Orderings.isAll(
        Lists.map(items, item -> item.value),
        scope(Scope.Clause.ORDER_BY).then(this::findDropped))) {
      return Lists.map(columns, column -> Orderings.key(column.column(), items.get(0)));
    }
    List<SortKey> keys = new ArrayList<>();
    for (SortItem item : items) {
      OptionalLong ordinal =
          environment.settings().get(Settings.ORDER_BY_ORDINAL)
              ? Orderings.ordinal(item.value)
              : OptionalLong.empty();
      if (ordinal.isEmpty()) {
        keys.add(Orderings.key(key(item.value), item));
      } else if (ordinal.getAsLong() >= 1 && ordinal.getAsLong() <= columns.size()) {
        keys.add(Orderings.key(columns.get((int) ordinal.getAsLong() - 1).column(), item));
      } else {
        throw Errors.at(
            item,
            "ORDER_BY_POS_OUT_OF_RANGE",
            "There is no column "
                + ordinal.getAsLong()
                + " to sort by: the query has "
                + columns.size()
                + ".");
      }
    }
    return keys;
  }

  private Expression key(ExpressionNode node) {
    Expression value = bind(node, Scope.Clause.ORDER_BY);
    Deferred.refuseAggregates(
        value,
        node,
        "UNSUPPORTED_EXPR_FOR_OPERATOR",
        "the ordering of a query that does not group");
    return value;
  }

  private Scope scope(Scope.Clause clause) {
    return extension.apply(Scope.of(environment, input.names()).in(clause));
  }

  private Expression bind(ExpressionNode node, Scope.Clause clause) {
    Block select = block;
    Grouping grouping = select == null ? null : select.grouping();
    if (select == null || grouping == null) {
      return scope(clause).then(this::findDropped).bind(node).expression();
    }
    Scope.Layer outputs = Scope.Layer.of(input.names());
    Map<String, Value> subqueries =
        select.subqueries() == null ? null : new HashMap<>(select.subqueries());
    Expression value =
        grouping
            .bind(
                node,
                select.inputNames(),
                columns -> {
                  Scope.Layer first =
                      (reference, inner) ->
                          (inner.inAggregate() ? columns : outputs).find(reference, inner);
                  return scope(clause)
                      .sharingSubqueries(subqueries)
                      .withLayers(List.of(first, columns));
                })
            .expression();
    return Expressions.replace(
        value, part -> grouping.computes(part) ? fromAggregation(part, select, node) : null);
  }

  /**
   * A column for a key or an aggregate: that of an item which is the same, or else an extra one.
   */
  private Expression fromAggregation(Expression part, Block select, SyntaxNode where) {
    Column selected = select.columnOf(part);
    if (selected != null) {
      return selected;
    }
    if (!(part instanceof Column)
        && !Deferred.isGroupingFunction(part)
        && select.havingComputesMore()) {
      // Spark cannot resolve this either.
      throw Errors.at(
          where,
          "UNRESOLVED_COLUMN.WITH_SUGGESTION",
          "HAVING and ORDER BY cannot both use values that are not selected. Add this one to the"
              + " select list.");
    }
    Column column =
        part instanceof Column key && select.input().rows().has(key.index())
            ? key
            : algebra.newColumn(part);
    extras.put(column, part);
    return column;
  }

  /** Looks for a column in the inputs of the SELECTs below, down to the first that aggregates. */
  private @Nullable Value findDropped(ExpressionNode reference, Scope scope) {
    Derivation select = selectOf(input);
    while (select != null) {
      Grouping grouping = select instanceof Block whole ? whole.grouping() : null;
      Names names = select instanceof Block whole ? whole.inputNames() : select.input().names();
      Value value =
          (grouping == null ? Scope.Layer.of(names) : grouping.plainKeys(names))
              .find(reference, scope);
      if (value != null) {
        Expressions.forEach(
            value.expression(),
            part -> {
              if (part instanceof Column column) {
                extras.put(column, column);
              }
            });
        return value;
      }
      select = grouping == null ? selectOf(select.input()) : null;
    }
    return null;
  }

  /** The last step that chose the query's columns. */
  private static @Nullable Derivation selectOf(BoundQuery query) {
    Derivation derivation = query.derivation();
    while (derivation instanceof Derivation.Passing passing) {
      derivation = passing.input().derivation();
    }
    return derivation;
  }
}
