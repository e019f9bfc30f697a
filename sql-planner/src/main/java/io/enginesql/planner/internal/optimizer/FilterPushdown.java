package io.enginesql.planner.internal.optimizer;

import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScanRel;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.udf.spi.Expression;
import java.util.stream.Stream;
import org.apache.calcite.plan.RelRule;
import org.apache.calcite.plan.hep.HepPlanner;
import org.apache.calcite.plan.hep.HepProgram;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Filter;
import org.apache.calcite.rel.core.Join;
import org.apache.calcite.rel.rules.FilterAggregateTransposeRule;
import org.apache.calcite.rel.rules.FilterJoinRule;
import org.apache.calcite.rel.rules.FilterMergeRule;
import org.apache.calcite.rel.rules.FilterProjectTransposeRule;
import org.apache.calcite.rel.rules.FilterSetOpTransposeRule;
import org.apache.calcite.tools.RelBuilder;
import org.apache.calcite.tools.RelBuilderFactory;

/** Moves filters as close to the scans as they can go, with Calcite's rules. */
public final class FilterPushdown {
  // Calcite's simplifier is off because it applies its own semantics; ours runs before and after.
  private static final RelBuilderFactory BUILDERS =
      RelBuilder.proto(RelBuilder.Config.DEFAULT.withSimplify(false).withBloat(-1));

  // Made from their configurations, since loading the class that lists all rules is slow.
  private static final HepProgram PROGRAM =
      HepProgram.builder()
          .addRuleCollection(
              Stream.<RelRule.Config>of(
                      FilterMergeRule.Config.DEFAULT,
                      FilterProjectTransposeRule.Config.DEFAULT,
                      FilterJoinRule.FilterIntoJoinRule.FilterIntoJoinRuleConfig.DEFAULT,
                      FilterJoinRule.JoinConditionPushRule.JoinConditionPushRuleConfig.DEFAULT,
                      FilterAggregateTransposeRule.Config.DEFAULT,
                      FilterSetOpTransposeRule.Config.DEFAULT,
                      new FilterPastAddedColumnsRule.Configuration(BUILDERS))
                  .map(configuration -> configuration.withRelBuilderFactory(BUILDERS).toRule())
                  .toList())
          .build();

  private FilterPushdown() {}

  public static RelNode apply(RelNode plan) {
    if (!hasMovableCondition(plan)) {
      return plan;
    }
    HepPlanner planner =
        new HepPlanner(PROGRAM) {
          @Override
          public void checkCancel() {
            Cancellation.check();
          }
        };
    planner.setRoot(pushFromEmptySides(plan));
    return planner.findBestExp();
  }

  /** Calcite's rules fail on a semi or anti join whose left side has no columns. */
  private static RelNode pushFromEmptySides(RelNode plan) {
    RelNode node = Rels.mapInputs(plan, FilterPushdown::pushFromEmptySides);
    if (node instanceof Join join
        && !join.getJoinType().projectsRight()
        && Rels.width(join.getLeft()) == 0) {
      RelNode matching = Rels.filter(join.getRight(), Rels.condition(join));
      return Rels.join(join.getLeft(), matching, Rels.kind(join), Expression.TRUE);
    }
    return node;
  }

  private static boolean hasMovableCondition(RelNode node) {
    return node instanceof Join
        || (node instanceof Filter filter && !(filter.getInput() instanceof ScanRel))
        || node.getInputs().stream().anyMatch(FilterPushdown::hasMovableCondition);
  }
}
