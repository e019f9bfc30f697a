package io.enginesql.planner.internal.optimizer;

import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.planner.internal.rel.MapperRel;
import io.enginesql.planner.internal.rel.MarkJoinRel;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.rel.core.Join;
import org.apache.calcite.rel.core.JoinRelType;
import org.apache.calcite.rel.core.Project;
import org.apache.calcite.rel.core.Union;
import org.apache.calcite.rel.logical.LogicalValues;

/**
 * Simplifies every expression of a plan, merges neighbouring operators, and drops what can have no
 * rows.
 */
public final class PlanSimplifier {
  private final ExpressionSimplifier expressions;

  public PlanSimplifier(EvaluationContext constants) {
    expressions = new ExpressionSimplifier(constants);
  }

  public RelNode simplify(RelNode original) {
    RelNode node = Rels.mapInputs(original, this::simplify);
    if (hasNoRows(node)) {
      return emptyLike(node);
    }
    if (node instanceof Project project) {
      return Projections.merge(
          project.getInput(), Lists.map(Rels.expressions(project), expressions::simplify));
    }
    if (node instanceof Filter filter) {
      Expression condition = expressions.simplifyFilter(Rels.condition(filter));
      return isNeverTrue(condition) ? emptyLike(node) : Rels.filter(filter.getInput(), condition);
    }
    if (node instanceof Join join) {
      return simplifyJoin(join);
    }
    if (node instanceof MarkJoinRel join) {
      return new MarkJoinRel(
          join.getLeft(),
          join.getRight(),
          expressions.simplify(join.condition()),
          expressions.simplify(join.test()));
    }
    if (node instanceof StepRel step) {
      return new StepRel(step.getInput(), step.step().mapExpressions(expressions::simplify));
    }
    if (node instanceof Union) {
      return Rels.union(
          node.getInputs().stream()
              .flatMap(
                  input -> input instanceof Union ? input.getInputs().stream() : Stream.of(input))
              .filter(input -> !isEmpty(input))
              .toList());
    }
    return node;
  }

  private RelNode simplifyJoin(Join join) {
    Expression condition = expressions.simplify(Rels.condition(join));
    if (join.getJoinType() != JoinRelType.RIGHT) {
      return Rels.join(join.getLeft(), join.getRight(), Rels.kind(join), condition);
    }
    // Calcite makes a right join of a full one under a filter that rejects nulls.
    int leftWidth = Rels.width(join.getLeft());
    int rightWidth = Rels.width(join.getRight());
    IntUnaryOperator swap = index -> index < leftWidth ? index + rightWidth : index - leftWidth;
    RelNode swapped =
        Rels.join(
            join.getRight(), join.getLeft(), JoinKind.LEFT, Expressions.renumber(condition, swap));
    return Rels.select(
        swapped, Lists.map(Lists.range(0, leftWidth + rightWidth), swap::applyAsInt));
  }

  private static boolean hasNoRows(RelNode node) {
    if (node instanceof Join join) {
      JoinRelType type = join.getJoinType();
      return (isEmpty(join.getLeft()) && !type.generatesNullsOnLeft())
          || (isEmpty(join.getRight()) && (type == JoinRelType.INNER || type == JoinRelType.SEMI));
    }
    if (node instanceof StepRel step
        && step.step() instanceof Step.Limit limit
        && limit.count() == 0) {
      return true;
    }
    boolean makesRows =
        node.getInputs().isEmpty()
            || node instanceof MapperRel
            || (node instanceof StepRel step && step.step() instanceof Step.Observe)
            || (node instanceof Aggregate aggregate && aggregate.getGroupCount() == 0);
    return !makesRows && node.getInputs().stream().allMatch(PlanSimplifier::isEmpty);
  }

  private static boolean isNeverTrue(Expression condition) {
    return Expressions.conjuncts(condition).stream()
        .anyMatch(
            conjunct -> Expression.FALSE.equals(conjunct) || ExpressionSimplifier.isNull(conjunct));
  }

  private static boolean isEmpty(RelNode node) {
    return node instanceof LogicalValues;
  }

  private static RelNode emptyLike(RelNode node) {
    return Rels.empty(node.getCluster(), Rels.types(node));
  }
}
