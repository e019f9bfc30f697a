package io.enginesql.planner.internal.optimizer;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.List;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.rel.core.Project;

/** Builds operators over a projection without stacking another on it. */
final class Projections {
  private Projections() {}

  /**
   * A projection of the input, merged with the input if that is one and no work would be repeated.
   */
  static RelNode merge(RelNode input, List<Expression> values) {
    if (input instanceof Project below) {
      List<Expression> inner = Rels.expressions(below);
      if (onlyMovesValues(inner)
          || (onlyMovesValues(values) && values.stream().distinct().count() == values.size())) {
        return Rels.project(
            below.getInput(), Lists.map(values, value -> Rels.inline(value, inner)));
      }
    }
    return Rels.project(input, values);
  }

  /** A filter of the input, placed under projections that only move values. */
  static RelNode filterBelow(RelNode input, Expression condition) {
    if (input instanceof Project project && onlyMovesValues(Rels.expressions(project))) {
      return Rels.project(
          filterBelow(project.getInput(), Rels.inline(condition, Rels.expressions(project))),
          Rels.expressions(project));
    }
    if (input instanceof Filter filter) {
      return Rels.filter(
          filter.getInput(),
          Expressions.and(
              Lists.concat(
                  Expressions.conjuncts(Rels.condition(filter)),
                  Expressions.conjuncts(condition))));
    }
    return Rels.filter(input, condition);
  }

  static boolean onlyMovesValues(List<Expression> values) {
    return values.stream().allMatch(Expression.Leaf.class::isInstance);
  }
}
