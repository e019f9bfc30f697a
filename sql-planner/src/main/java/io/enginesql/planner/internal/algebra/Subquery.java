package io.enginesql.planner.internal.algebra;

import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The payload of a placeholder for a sub-query that has yet to be joined to the query around it.
 * The placeholder's children are the values that an IN tests, followed by a value for each
 * parameter.
 *
 * @param parameters the columns under which the query reads values from outside
 */
record Subquery(Kind kind, Relation query, List<Expression.Column> parameters) {
  enum Kind {
    SCALAR,
    EXISTS,
    IN
  }

  static @Nullable Subquery of(Expression expression) {
    return expression instanceof Expression.Placeholder placeholder
            && placeholder.payload() instanceof Subquery subquery
        ? subquery
        : null;
  }

  static boolean occursIn(Expression expression) {
    return Expressions.contains(expression, part -> of(part) != null);
  }

  /** The ids of all columns that the expression reads, also from within its sub-queries. */
  static Set<Integer> referencedIds(Expression expression) {
    Set<Integer> ids = Expressions.columnIds(expression);
    Expressions.forEach(
        expression,
        part -> {
          Subquery subquery = of(part);
          if (subquery != null) {
            new OuterReferences()
                .in(subquery.query.node()).stream()
                    .filter(id -> !subquery.hasParameter(id))
                    .forEach(ids::add);
          }
        });
    return ids;
  }

  private boolean hasParameter(int id) {
    return parameters.stream().anyMatch(parameter -> parameter.index() == id);
  }
}
