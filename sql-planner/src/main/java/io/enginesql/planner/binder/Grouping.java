package io.enginesql.planner.binder;

import io.enginesql.parser.tree.ExpressionNode;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expressions;
import java.util.BitSet;
import java.util.List;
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
  BitSet columnsInKeys() {
    BitSet ids = new BitSet();
    keys.forEach(key -> ids.or(Expressions.columns(key)));
    return ids;
  }

  /** The ids of the columns that an expression reads outside of keys and aggregates. */
  BitSet ungrouped(Expression expression) {
    BitSet ids = new BitSet();
    Expressions.replace(
        expression,
        part -> {
          if (computes(part)) {
            return part;
          }
          if (part instanceof Column column) {
            ids.set(column.index());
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
    BitSet inSight = columnsInKeys();
    Scope scope = scopes.apply(layer(input, inSight));
    Value value = scope.bind(node);
    BitSet ungrouped = ungrouped(value.expression());
    if (!ungrouped.intersects(inSight)) {
      return value;
    }
    inSight.andNot(ungrouped);
    return scope.bind(node);
  }

  /** The input's columns that are keys as they are. */
  Scope.Layer plainKeys(Names input) {
    BitSet ids = new BitSet();
    keys.stream().filter(Column.class::isInstance).forEach(key -> ids.set(((Column) key).index()));
    return layer(input, ids);
  }

  private static Scope.Layer layer(Names input, BitSet inSight) {
    return (reference, scope) -> {
      Names.Match match = input.find(reference, scope.environment().settings());
      return match != null && (scope.inAggregate() || inSight.get(match.attribute().id()))
          ? scope.valueOf(match, reference)
          : null;
    };
  }
}
