package io.enginesql.planner.internal.physical;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.MapperRel;
import io.enginesql.planner.internal.rel.MarkJoinRel;
import io.enginesql.planner.internal.rel.RecursionRel;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScalarSubquery;
import io.enginesql.planner.internal.rel.ScanRel;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.statistics.Estimator;
import io.enginesql.planner.internal.step.JoinKeys;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.rel.core.Join;
import org.apache.calcite.rel.core.Project;
import org.apache.calcite.rel.core.Union;
import org.apache.calcite.rel.logical.LogicalValues;

/** Picks the operator for each node of a logical plan. */
public final class PhysicalPlanner {
  private static final int MOST_TOP_ROWS = 100_000;

  private final Estimator estimator;
  private final Function<RelNode, PhysicalPlan> subqueryPlanner;

  public PhysicalPlanner(Estimator estimator, Function<RelNode, PhysicalPlan> subqueryPlanner) {
    this.estimator = estimator;
    this.subqueryPlanner = subqueryPlanner;
  }

  public PhysicalPlan convert(RelNode node) {
    return convert(node, Step.Limit.ALL);
  }

  /** Nothing reads more than the first {@code enoughRows} rows of the result. */
  private PhysicalPlan convert(RelNode node, long enoughRows) {
    if (node instanceof ScanRel scan) {
      return plan(
          node, new Operator.Scan(scan.source(), scan.columns(), List.of(), enoughRows), List.of());
    }
    if (node instanceof Filter filter && filter.getInput() instanceof ScanRel scan) {
      return plan(
          node,
          new Operator.Scan(
              scan.source(),
              scan.columns(),
              Expressions.conjuncts(Rels.condition(filter)),
              Step.Limit.ALL),
          List.of());
    }
    if (node instanceof Project project) {
      return plan(
          node,
          new Operator.Project(Rels.expressions(project)),
          List.of(convert(project.getInput(), enoughRows)));
    }
    if (node instanceof StepRel step) {
      return convertStep(step, enoughRows);
    }

    if (node instanceof MapperRel mapper) {
      return convertMapper(mapper);
    }

    long enoughOfEach = node instanceof Union ? enoughRows : Step.Limit.ALL;
    return plan(
        node,
        operator(node, enoughRows),
        Lists.map(node.getInputs(), input -> convert(input, enoughOfEach)));
  }

  private PhysicalPlan convertMapper(MapperRel node) {
    PhysicalPlan input = convert(node.getInput());
    Optional<PartitionMapper> fused =
        input.operator() instanceof Operator.MapPartitions before
            ? node.mapper().fusedAfter(before.mapper())
            : Optional.empty();
    return plan(
        node,
        new Operator.MapPartitions(fused.orElse(node.mapper())),
        fused.isPresent() ? input.inputs() : List.of(input));
  }

  private PhysicalPlan convertStep(StepRel node, long enoughRows) {
    Step step = node.step();
    if (step instanceof Step.Barrier) {
      return plan(node, new Operator.Apply(step), List.of(convert(node.getInput(), enoughRows)));
    }
    if (step instanceof Step.Sort sort && sort.global() && enoughRows <= MOST_TOP_ROWS) {
      return plan(
          node, new Operator.Top(sort.keys(), (int) enoughRows), List.of(convert(node.getInput())));
    }
    return plan(
        node,
        new Operator.Apply(step),
        List.of(
            convert(
                node.getInput(), step instanceof Step.Limit limit ? limit.end() : Step.Limit.ALL)));
  }

  private static Operator operator(RelNode node, long enoughRows) {
    if (node instanceof Filter filter) {
      return new Operator.Filter(Rels.condition(filter));
    }
    if (node instanceof Aggregate aggregate) {
      return new Operator.Aggregate(aggregate.getGroupSet().asList(), Rels.calls(aggregate));
    }
    if (node instanceof Join join) {
      return new Operator.Join(
          Rels.kind(join),
          JoinKeys.of(Rels.condition(join), Rels.width(join.getLeft())),
          Expression.TRUE);
    }
    if (node instanceof MarkJoinRel join) {
      return new Operator.Join(
          JoinKind.MARK, JoinKeys.of(join.condition(), Rels.width(join.getLeft())), join.test());
    }

    if (node instanceof RecursionRel recursion) {
      return new Operator.Recurse(recursion.recursion(), enoughRows);
    }
    if (node instanceof Union) {
      return new Operator.Union();
    }
    if (node instanceof LogicalValues) {
      return new Operator.Empty();
    }
    throw new IllegalStateException("No operator for " + node.getRelTypeName());
  }

  private PhysicalPlan plan(RelNode node, Operator operator, List<PhysicalPlan> inputs) {
    return new PhysicalPlan(
        operator.mapExpressions(this::planSubqueries),
        inputs,
        Rels.types(node),
        estimator.rows(node));
  }

  private Expression planSubqueries(Expression expression) {
    return Expressions.transform(
        expression,
        part ->
            part instanceof Expression.Placeholder placeholder
                    && placeholder.payload() instanceof ScalarSubquery subquery
                ? new Expression.Placeholder(
                    subqueryPlanner.apply(subquery.query()), List.of(), part.type(), true)
                : part);
  }
}
