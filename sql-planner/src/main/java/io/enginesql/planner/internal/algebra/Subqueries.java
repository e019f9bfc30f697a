package io.enginesql.planner.internal.algebra;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Filters and joins, whose conditions decide which kind of join a sub-query in them becomes. */
record Subqueries(Algebra algebra) {
  Relation filter(Relation input, Expression condition) {
    Map<Boolean, List<Expression>> bySubquery =
        Expressions.conjuncts(condition).stream()
            .collect(Collectors.partitioningBy(Subquery::occursIn));
    // The plain conditions go first: decorrelation may copy the input, which must not be a bare
    // cross join then.
    Relation result = keepRows(input, Expressions.and(requireNonNull(bySubquery.get(false))));
    for (Expression conjunct : requireNonNull(bySubquery.get(true))) {
      result = filterBySubquery(result, conjunct);
    }
    return result;
  }

  Relation join(Relation left, Relation right, JoinKind kind, Expression condition) {
    if (!Subquery.occursIn(condition) && Expressions.isDeterministic(condition)) {
      return new Relation(
          Rels.join(left.node(), right.node(), kind, left.resolve(condition, right)),
          joinedColumns(left, right, kind));
    }
    if (kind == JoinKind.INNER) {
      return filter(join(left, right, kind, Expression.TRUE), condition);
    }
    Inputs leftInputs = new Inputs(algebra, left);
    Inputs rightInputs = new Inputs(algebra, right);
    Expression rest =
        Expressions.transform(
            condition,
            part -> {
              if (Subquery.of(part) == null) {
                return part;
              }
              Set<Integer> ids = Subquery.referencedIds(part);
              if (ids.stream().noneMatch(rightInputs.relation()::has)) {
                return leftInputs.withoutSubqueries(part);
              }
              return ids.stream().noneMatch(leftInputs.relation()::has)
                  ? rightInputs.withoutSubqueries(part)
                  : part;
            });
    Relation joined;
    if (!Subquery.occursIn(rest) && Expressions.isDeterministic(rest)) {
      joined = join(leftInputs.relation(), rightInputs.relation(), kind, rest);
    } else if (kind != JoinKind.FULL) {
      joined =
          lateralJoin(
              leftInputs.relation(), filter(rightInputs.relation(), rest), kind, Expression.TRUE);
    } else {
      throw new AnalysisException(
          "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.UNSUPPORTED_CORRELATED_EXPRESSION_IN_JOIN_CONDITION",
          "The condition of a full join must be deterministic, and a sub-query in it can read only"
              + " one of its sides.");
    }
    return algebra.project(joined, joinedColumns(left, right, kind));
  }

  Relation lateralJoin(Relation left, Relation right, JoinKind kind, Expression condition) {
    Relation filtered = filter(right, condition);
    return new Relation(
        new DependentJoin(left, filtered.node()).lateral(kind), joinedColumns(left, right, kind));
  }

  private Relation filterBySubquery(Relation input, Expression conjunct) {
    boolean negated = conjunct instanceof Expression.Not;
    Expression operand = negated ? conjunct.children().get(0) : conjunct;
    Subquery subquery = Subquery.of(operand);
    // NOT IN is no anti join where a null can make it unknown.
    if (subquery == null
        || subquery.kind() == Subquery.Kind.SCALAR
        || (negated && operand.nullable())) {
      return keepRows(input, conjunct);
    }
    Inputs inputs = new Inputs(algebra, input);
    inputs.filterBy(operand, negated ? JoinKind.ANTI : JoinKind.SEMI);
    return input.withNode(Rels.select(inputs.node(), Lists.range(0, input.columns().size())));
  }

  private Relation keepRows(Relation input, Expression condition) {
    Inputs inputs = new Inputs(algebra, input);
    Expression resolved = inputs.resolveStable(condition);
    return input.withNode(
        Rels.select(Rels.filter(inputs.node(), resolved), Lists.range(0, input.columns().size())));
  }

  private static List<Column> joinedColumns(Relation left, Relation right, JoinKind kind) {
    if (!kind.keepsRightColumns()) {
      return left.columns();
    }
    return Lists.concat(
        kind == JoinKind.FULL ? nullable(left) : left.columns(),
        kind == JoinKind.INNER ? right.columns() : nullable(right));
  }

  private static List<Column> nullable(Relation relation) {
    return Lists.map(relation.columns(), column -> new Column(column.index(), column.type(), true));
  }
}
