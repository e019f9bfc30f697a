package io.enginesql.planner.internal.algebra;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.Collections;
import java.util.List;
import org.apache.calcite.rel.RelNode;

/**
 * The columns of one outer relation that a sub-query reads. References to relations further out
 * count as constants.
 */
final class Correlation {
  private final Relation outer;
  private final OuterReferences references = new OuterReferences();
  private final List<Integer> ids;

  Correlation(Relation outer, RelNode query) {
    this.outer = outer;
    this.ids = references.in(query).stream().filter(outer::has).toList();
  }

  int size() {
    return ids.size();
  }

  boolean reaches(RelNode plan) {
    return !Collections.disjoint(references.in(plan), ids);
  }

  /** Which of the columns the expression is a reference to, or -1. */
  int indexOf(Expression expression) {
    return ids.indexOf(OuterReferences.idOf(expression));
  }

  /** The columns, by their positions in the outer relation. */
  List<Expression> leftColumns() {
    return Lists.map(ids, id -> Rels.column(outer.node(), outer.position(id)));
  }

  /** Each combination of values that the columns have. */
  RelNode domain() {
    return Rels.distinct(Rels.project(outer.node(), leftColumns()));
  }

  /** The expression with the given values in place of the references. */
  Expression bind(Expression expression, List<Expression> values) {
    return Expressions.transform(
        expression, part -> indexOf(part) < 0 ? part : values.get(indexOf(part)));
  }
}
