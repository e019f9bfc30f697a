package io.enginesql.planner.internal.binder.select;

import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a query groups its rows.
 *
 * @param keys no two of which are the same
 * @param sets the positions of the keys in each grouping set; null for a plain GROUP BY
 */
record Grouping(List<Expression> keys, @Nullable List<BitSet> sets) {
  /** All rows in one group. */
  static final Grouping GLOBAL = new Grouping(List.of(), null);

  /** The position of the key that an expression is, or -1. */
  int indexOf(Expression expression) {
    // Unless a grouping set can make it null, a constant needs no key to have its value.
    if (sets == null && Expressions.isConstant(expression)) {
      return -1;
    }
    return indexOf(keys, expression);
  }

  static int indexOf(List<Expression> keys, Expression expression) {
    for (int i = 0; i < keys.size(); i++) {
      if (Equivalence.same(keys.get(i), expression)) {
        return i;
      }
    }
    return -1;
  }

  /** Whether the expression has one value for each group, which aggregation computes. */
  boolean computes(Expression expression) {
    return Deferred.isAggregate(expression)
        || Deferred.isGroupingFunction(expression)
        || indexOf(expression) >= 0;
  }

  /** The ids of the columns that the keys read. */
  Set<Integer> columnsInKeys() {
    Set<Integer> ids = new HashSet<>();
    keys.forEach(key -> ids.addAll(Expressions.columnIds(key)));
    return ids;
  }

  /** The ids of the columns that an expression reads outside of keys and aggregates. */
  Set<Integer> ungrouped(Expression expression) {
    Set<Integer> ids = new HashSet<>();
    Expressions.replace(
        expression,
        part -> {
          if (computes(part)) {
            return part;
          }
          if (part instanceof Column column) {
            ids.add(column.index());
          }
          return null;
        });
    return ids;
  }

  /**
   * Binds an expression above the grouping. An input column is in sight within aggregates, and
   * elsewhere only as part of a key; if it turns out to be none, its name is sought again.
   *
   * @param scopes makes the scope, given the layer for the input's columns
   */
  Value bind(ExpressionNode node, Names input, Function<Scope.Layer, Scope> scopes) {
    Set<Integer> inSight = columnsInKeys();
    Scope scope = scopes.apply(layer(input, inSight));
    Value value = scope.bind(node);
    Set<Integer> ungrouped = ungrouped(value.expression());
    if (Collections.disjoint(ungrouped, inSight)) {
      return value;
    }
    inSight.removeAll(ungrouped);
    return scope.bind(node);
  }

  /** The input's columns that are keys as they are. */
  Scope.Layer plainKeys(Names input) {
    Set<Integer> ids = new HashSet<>();
    keys.stream().filter(Column.class::isInstance).forEach(key -> ids.add(((Column) key).index()));
    return layer(input, ids);
  }

  private static Scope.Layer layer(Names input, Set<Integer> inSight) {
    return (reference, scope) -> {
      Names.Match match = input.find(reference, scope.environment().settings());
      return match != null && (scope.inAggregate() || inSight.contains(match.attribute().id()))
          ? scope.valueOf(match, reference)
          : null;
    };
  }
}
