package io.enginesql.planner.internal.algebra;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScalarSubquery;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.calcite.rel.RelNode;

/**
 * The input of an operator that is being built. It grows by the columns that the operator's
 * expressions need.
 */
final class Inputs {
  private final Algebra algebra;
  private final Map<Expression, Expression> subqueryValues = new HashMap<>();
  private Relation relation;

  Inputs(Algebra algebra, Relation relation) {
    this.algebra = algebra;
    this.relation = relation;
  }

  Relation relation() {
    return relation;
  }

  RelNode node() {
    return relation.node();
  }

  /** The expression with its sub-queries joined in, still over ids. */
  Expression withoutSubqueries(Expression expression) {
    return Expressions.transform(
        expression,
        part ->
            Subquery.of(part) == null
                ? part
                : subqueryValues.computeIfAbsent(part, this::joinSubquery));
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

  /** Keeps the rows for which an EXISTS or IN holds (SEMI), or does not (ANTI). */
  void filterBy(Expression placeholder, JoinKind kind) {
    List<Expression> values = testedValues(placeholder);
    RelNode joined = dependentJoin(placeholder).exists(kind, values);
    relation = relation.withNode(joined);
  }

  private Expression joinSubquery(Expression placeholder) {
    Subquery subquery = requireNonNull(Subquery.of(placeholder));
    RelNode joined;
    if (subquery.kind() != Subquery.Kind.SCALAR) {
      List<Expression> values = testedValues(placeholder);
      joined = dependentJoin(placeholder).mark(values, placeholder.nullable());
    } else if (subquery.query().isCorrelated()) {
      joined = dependentJoin(placeholder).scalar();
    } else {
      return new Expression.Placeholder(
          new ScalarSubquery(subquery.query().node()), List.of(), placeholder.type(), true);
    }
    Column value = algebra.newColumn(placeholder);
    relation = new Relation(joined, Lists.concat(relation.columns(), List.of(value)));
    return value;
  }

  private List<Expression> testedValues(Expression placeholder) {
    int count =
        placeholder.children().size()
            - requireNonNull(Subquery.of(placeholder)).parameters().size();
    return Lists.map(placeholder.children().subList(0, count), this::resolveStable);
  }

  /** Adds a column for each parameter of the sub-query, and prepares the join. */
  private DependentJoin dependentJoin(Expression placeholder) {
    Subquery subquery = requireNonNull(Subquery.of(placeholder));
    List<Expression> children = placeholder.children();
    List<Expression> arguments =
        Lists.map(
            children.subList(children.size() - subquery.parameters().size(), children.size()),
            this::resolveStable);
    RelNode extended = Rels.append(node(), arguments);
    Relation outer =
        new Relation(extended, Lists.concat(relation.columns(), subquery.parameters()));
    // The same sub-query may be joined again with other arguments, so its parameters' ids must not
    // stay.
    relation =
        new Relation(
            extended,
            Lists.concat(relation.columns(), Lists.map(subquery.parameters(), algebra::newColumn)));
    return new DependentJoin(outer, subquery.query().node());
  }
}
