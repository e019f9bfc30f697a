package io.enginesql.planner.internal;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.planner.internal.optimizer.ColumnPruner;
import io.enginesql.planner.internal.optimizer.DistinctAggregates;
import io.enginesql.planner.internal.optimizer.EarlyAggregation;
import io.enginesql.planner.internal.optimizer.FilterPushdown;
import io.enginesql.planner.internal.optimizer.JoinReorderer;
import io.enginesql.planner.internal.optimizer.PlanSimplifier;
import io.enginesql.planner.internal.optimizer.RankLimits;
import io.enginesql.planner.internal.optimizer.SourcePushdown;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.planner.internal.physical.PhysicalPlanner;
import io.enginesql.planner.internal.rel.PlanGraph;
import io.enginesql.planner.internal.statistics.Estimator;
import java.util.function.UnaryOperator;
import org.apache.calcite.rel.RelNode;

/** Optimizes logical plans and makes physical ones of them. One serves one run of one query. */
public final class Planner {
  private static final int MOST_OPERATORS = 50_000;

  private final SqlSettings settings;
  private final EvaluationContext constants;
  private final UnaryOperator<RelNode> substitution;

  /**
   * @param constants the context in which those such as the current time are folded
   * @param substitution sees the query and each of its sub-queries first, to put cached rows in
   */
  public Planner(
      SqlSettings settings, EvaluationContext constants, UnaryOperator<RelNode> substitution) {
    this.substitution = substitution;
    this.settings = settings;
    this.constants = constants;
  }

  public PhysicalPlan plan(RelNode written) {
    RelNode logical = substitution.apply(written);
    PlanGraph graph = new PlanGraph(logical);
    if (!graph.isVast()) {
      checkSize(graph.treeSize());
      return planTree(logical, UnaryOperator.identity());
    }
    SharedParts parts = new SharedParts(graph);
    checkSize(parts.largestTree());
    return parts.plan(logical, part -> planTree(substitution.apply(part), parts::cut));
  }

  private static void checkSize(long operators) {
    if (operators > MOST_OPERATORS) {
      throw new AnalysisException(
          "QUERY_TOO_COMPLEX",
          "The query has more than "
              + MOST_OPERATORS
              + " operators. Store a part of it in a table.");
    }
  }

  /** The cut is applied to each sub-query. */
  private PhysicalPlan planTree(RelNode logical, UnaryOperator<RelNode> cut) {
    Estimator estimator = new Estimator();
    RelNode chosen = settings.get(Settings.OPTIMIZE) ? optimize(logical, estimator) : logical;
    return new PhysicalPlanner(
            estimator, subquery -> planTree(substitution.apply(cut.apply(subquery)), cut))
        .convert(DistinctAggregates.rewrite(chosen));
  }

  private RelNode optimize(RelNode logical, Estimator estimator) {
    PlanSimplifier simplifier = new PlanSimplifier(constants);
    // Pruning comes first so that an unused column can cause no error, and narrow plans are quicker
    // to rewrite.
    RelNode plan = simplifier.simplify(ColumnPruner.prune(logical));
    plan = simplifier.simplify(FilterPushdown.apply(plan));
    plan = new JoinReorderer(estimator).reorder(plan);
    plan = new EarlyAggregation(estimator).rewrite(ColumnPruner.prune(plan));
    plan = RankLimits.rewrite(plan);
    // This comes last, so that the filters still count in the estimates for joins.
    return new SourcePushdown(settings).rewrite(plan);
  }
}
