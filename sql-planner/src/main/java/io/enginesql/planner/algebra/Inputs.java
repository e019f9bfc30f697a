package io.enginesql.planner.algebra;

import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expressions;
import java.util.HashMap;
import java.util.List;
import io.enginesql.planner.rel.Lists;
import java.util.Map;
import org.apache.calcite.rel.RelNode;
import io.enginesql.planner.rel.Rels;
import io.enginesql.planner.rel.ScalarSubquery;
import static java.util.Objects.requireNonNull;

import io.enginesql.udf.spi.Expression.Column;

/** The input of an operator that is being built. It grows by the columns that the operator's expressions need. */
final class Inputs {
  private final Algebra algebra;
  private final Map<Expression, Expression> subqueryValues = new HashMap<>();
  private Relation relation;

  Inputs(Algebra algebra, Relation relation) {
    this.algebra = algebra;
    this.relation = relation;
  }

  Relation relation() { return relation; }

  RelNode node() { return relation.node(); }

  /** The expression with its sub-queries joined in, still over ids. */
  Expression withoutSubqueries(Expression expression) {
    return Expressions.transform(expression, part -> Subquery.of(part) == null ? part : subqueryValues.computeIfAbsent(part, this::joinSubquery));
  }

  /** The expression over positions in {@link #node()}, which later calls leave valid. */
  Expression resolve(Expression expression) {
    Expression plain = withoutSubqueries(expression);
    return relation.resolve(plain);
  }

  /** Like {@link #resolve}, but the result may be evaluated any number of times, or moved. */
  Expression resolveStable(Expression expression) {
    Expression resolved = resolve(expression);
    if (Expressions.isDeterministic(resolved)) {
      return resolved;
    }
    Column column = algebra.newColumn(expression);
    RelNode extended = Plans.project(node(), Lists.concat(Rels.columns(node()), List.of(resolved)));
    relation = new Relation(extended, Lists.concat(relation.columns(), List.of(column)));
    return relation.resolve(column);
  }

  private Expression joinSubquery(Expression placeholder) {
    Subquery subquery = requireNonNull(Subquery.of(placeholder));
    RelNode query = subquery.query().node();
    RelNode joined;
    if (subquery.kind() != Subquery.Kind.SCALAR) {
      List<Expression> values = Lists.map(placeholder.children(), this::resolveStable);
      joined = new DependentJoin(relation, query).mark(values, placeholder.nullable());
    } else if (subquery.query().isCorrelated()) {
      joined = new DependentJoin(relation, query).scalar();
    } else {
      return new Expression.Placeholder(new ScalarSubquery(query), List.of(), placeholder.type(), true);
    }
    Column value = algebra.newColumn(placeholder);
    relation = new Relation(joined, Lists.concat(relation.columns(), List.of(value)));
    return value;
  }
}
