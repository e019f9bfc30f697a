package io.enginesql.planner.internal.algebra;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.MarkJoinRel;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WindowCall;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.rel.core.Join;
import org.apache.calcite.rel.core.Project;
import org.apache.calcite.rel.core.Union;

/**
 * Makes a correlated plan independent by running it for all outer values at once (Neumann and
 * Kemper, "Unnesting Arbitrary Queries"). A result has the plan's columns followed by the outer
 * values that each row belongs to. It may also hold rows for values that no outer row has.
 */
record DomainPushdown(Correlation correlation) {
  RelNode push(RelNode plan) {
    if (!correlation.reaches(plan)) {
      return Rels.join(plan, correlation.domain(), JoinKind.INNER, Expression.TRUE);
    }
    if (plan instanceof Filter filter) {
      Expression condition = Rels.condition(filter);
      RelNode input = pushUnder(condition, filter.getInput());
      return Rels.filter(input, bind(condition, input));
    }
    if (plan instanceof Project project) {
      RelNode input = push(project.getInput());
      return Rels.project(
          input,
          Lists.concat(
              Lists.map(Rels.expressions(project), value -> bind(value, input)),
              outerValues(input)));
    }
    if (plan instanceof Aggregate aggregate) {
      return pushAggregate(aggregate);
    }
    if (plan instanceof Union) {
      return Rels.union(Lists.map(plan.getInputs(), this::push));
    }
    if (plan instanceof Join join) {
      return pushJoin(join, Rels.kind(join), Rels.condition(join), Expression.TRUE);
    }
    if (plan instanceof MarkJoinRel join) {
      return pushJoin(join, JoinKind.MARK, join.condition(), join.test());
    }
    if (plan instanceof StepRel step) {
      return pushStep(step);
    }
    throw new AnalysisException(
        "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.ACCESSING_OUTER_QUERY_COLUMN_IS_NOT_ALLOWED",
        "A recursive query or a typed function cannot read the columns of an enclosing query.");
  }

  /**
   * Adds the results of an aggregate without keys to each left row. Outer values without rows get
   * the result of no rows, such as a count of 0, which grouping alone would lose.
   */
  RelNode joinTotals(RelNode left, List<Expression> leftValues, Aggregate aggregate) {
    List<AggregateCall> calls = Rels.calls(aggregate);
    RelNode input = push(aggregate.getInput());
    RelNode totals =
        Rels.append(Rels.aggregate(input, outerValues(input), calls), List.of(Expression.TRUE));
    int width = Rels.width(left);
    List<Expression> keys =
        Lists.map(Rels.columns(totals, 0, correlation.size()), key -> Rels.shift(key, width));
    RelNode joined = Rels.join(left, totals, JoinKind.LEFT, Plans.notDistinct(leftValues, keys));
    Expression missing = new Expression.IsNull(Rels.column(joined, Rels.width(joined) - 1));
    List<Expression> outputs = new ArrayList<>(Rels.columns(left));
    for (int i = 0; i < calls.size(); i++) {
      Expression total = Rels.column(joined, width + correlation.size() + i);
      Expression ofNoRows = Plans.resultOfNoRows(calls.get(i));
      outputs.add(ofNoRows.nullable() ? total : Expression.Case.ifElse(missing, ofNoRows, total));
    }
    return Rels.project(joined, outputs);
  }

  /**
   * Where a filter equates each outer value with something of its input, that stands in for it, and
   * no join is needed.
   */
  private RelNode pushUnder(Expression condition, RelNode input) {
    Map<Integer, Expression> standIns = new TreeMap<>();
    for (Expression conjunct : Expressions.conjuncts(condition)) {
      if (conjunct instanceof Expression.Compare compare
          && (compare.comparison() == Comparison.EQUAL
              || compare.comparison() == Comparison.NOT_DISTINCT)) {
        findStandIn(compare.left(), compare.right(), standIns);
        findStandIn(compare.right(), compare.left(), standIns);
      }
    }
    if (correlation.reaches(input) || standIns.size() < correlation.size()) {
      return push(input);
    }
    RelNode extended = Rels.append(input, List.copyOf(standIns.values()));
    return Plans.relabel(
        extended, Lists.concat(Rels.types(input), Expressions.types(correlation.leftColumns())));
  }

  private void findStandIn(
      Expression reference, Expression value, Map<Integer, Expression> standIns) {
    if (correlation.indexOf(reference) >= 0
        && !Expressions.contains(value, part -> correlation.indexOf(part) >= 0)) {
      standIns.putIfAbsent(correlation.indexOf(reference), value);
    }
  }

  private RelNode pushAggregate(Aggregate aggregate) {
    int keys = aggregate.getGroupCount();
    if (keys == 0) {
      RelNode domain = correlation.domain();
      return moveOuterValuesLast(joinTotals(domain, Rels.columns(domain), aggregate), 0);
    }
    RelNode input = push(aggregate.getInput());
    return moveOuterValuesLast(
        Rels.aggregate(
            input, Lists.concat(Rels.keys(aggregate), outerValues(input)), Rels.calls(aggregate)),
        keys);
  }

  private RelNode pushStep(StepRel plan) {
    Step step = plan.step();
    if (step instanceof Step.Limit limit) {
      return pushLimit(plan.getInput(), limit);
    }
    RelNode input = push(plan.getInput());
    Step bound = step.mapExpressions(expression -> bind(expression, input));
    if (bound instanceof Step.Window window) {
      bound =
          new Step.Window(
              Lists.concat(outerValues(input), window.partitionKeys()),
              window.order(),
              window.calls());
    }
    return moveOuterValuesLast(new StepRel(input, bound), Rels.width(plan.getInput()));
  }

  /**
   * A limit for each outer value: rows are numbered in the order of the sort below, if there is
   * one.
   */
  private RelNode pushLimit(RelNode limited, Step.Limit limit) {
    if (limited instanceof Project project) {
      return push(Rels.project(new StepRel(project.getInput(), limit), Rels.expressions(project)));
    }
    List<SortKey> order =
        limited instanceof StepRel step && step.step() instanceof Step.Sort sort
            ? sort.keys()
            : List.of();
    RelNode input = push(order.isEmpty() ? limited : limited.getInput(0));
    RelNode numbered =
        new StepRel(
            input,
            new Step.Window(
                outerValues(input),
                SortKey.mapAll(order, key -> bind(key, input)),
                List.of(WindowCall.ROW_NUMBER)));
    Expression number = Rels.column(numbered, Rels.width(input));
    Expression inRange =
        Expressions.and(
            List.of(
                new Expression.Compare(
                    Comparison.GREATER,
                    number,
                    Expression.Literal.of((int) Math.min(limit.offset(), Integer.MAX_VALUE))),
                new Expression.Compare(
                    Comparison.LESS_OR_EQUAL,
                    number,
                    Expression.Literal.of((int) Math.min(limit.end(), Integer.MAX_VALUE)))));
    return Rels.project(Rels.filter(numbered, inRange), Rels.columns(input));
  }

  private RelNode pushJoin(RelNode join, JoinKind kind, Expression condition, Expression test) {
    RelNode oldLeft = join.getInput(0);
    RelNode oldRight = join.getInput(1);
    boolean intoRight = kind == JoinKind.FULL || correlation.reaches(oldRight);
    boolean intoLeft = kind != JoinKind.INNER || !intoRight || correlation.reaches(oldLeft);
    RelNode left = intoLeft ? push(oldLeft) : oldLeft;
    RelNode right = intoRight ? push(oldRight) : oldRight;
    int oldWidth = Rels.width(oldLeft);
    int width = Rels.width(left);
    List<Expression> rightValues =
        intoRight ? Lists.map(outerValues(right), value -> Rels.shift(value, width)) : List.of();
    List<Expression> values = intoLeft ? outerValues(left) : rightValues;
    UnaryOperator<Expression> rebase =
        expression ->
            correlation.bind(
                Expressions.renumber(
                    expression, index -> index < oldWidth ? index : index - oldWidth + width),
                values);
    Expression sameValues =
        intoLeft && intoRight ? Plans.notDistinct(values, rightValues) : Expression.TRUE;
    Expression both =
        Expressions.and(
            Lists.concat(
                Expressions.conjuncts(sameValues), Expressions.conjuncts(rebase.apply(condition))));
    if (kind == JoinKind.MARK) {
      return moveOuterValuesLast(new MarkJoinRel(left, right, both, rebase.apply(test)), oldWidth);
    }
    List<Expression> carried =
        kind != JoinKind.FULL
            ? values
            : Lists.map(
                Lists.range(0, values.size()),
                i ->
                    new Expression.Coalesce(
                        List.of(values.get(i), rightValues.get(i)), values.get(i).type()));
    return Rels.project(
        Rels.join(left, right, kind, both),
        Lists.concat(Lists.map(Rels.columns(join), rebase), carried));
  }

  private RelNode moveOuterValuesLast(RelNode plan, int start) {
    int end = start + correlation.size();
    return Rels.select(
        plan,
        Lists.concat(
            Lists.concat(Lists.range(0, start), Lists.range(end, Rels.width(plan))),
            Lists.range(start, end)));
  }

  private List<Expression> outerValues(RelNode pushed) {
    return Rels.columns(pushed, Rels.width(pushed) - correlation.size(), Rels.width(pushed));
  }

  private Expression bind(Expression expression, RelNode pushed) {
    return correlation.bind(expression, outerValues(pushed));
  }
}
