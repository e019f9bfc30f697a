package io.enginesql.planner.algebra;

import java.util.BitSet;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expressions;
import org.jspecify.annotations.Nullable;

/** The payload of a placeholder for a sub-query that has yet to be joined to the query around it. */
record Subquery(Kind kind, Relation query) {
  /** The placeholder of an IN has the tested values as its children. */
  enum Kind { SCALAR, EXISTS, IN }

  static @Nullable Subquery of(Expression expression) {
    return expression instanceof Expression.Placeholder placeholder && placeholder.payload() instanceof Subquery subquery ? subquery : null;
  }

  static boolean occursIn(Expression expression) { return Expressions.contains(expression, part -> of(part) != null); }

  /** The ids of all columns that the expression reads, also from within its sub-queries. */
  static BitSet referencedIds(Expression expression) {
    BitSet ids = Expressions.columns(expression);
    Expressions.forEach(expression, part -> {
      Subquery subquery = of(part);
      if (subquery != null) {
        new OuterReferences().in(subquery.query.node()).forEach(ids::set);
      }
    });
    return ids;
  }
}
