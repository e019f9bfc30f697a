package io.enginesql.planner.internal.optimizer;

import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WindowCall;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.WindowFunction;
import io.enginesql.udf.spi.WindowFunction.Numbering;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Filter;
import org.jspecify.annotations.Nullable;

/** Where a filter wants only the first ranks of a window, drops most other rows before the sort. */
public final class RankLimits {
  private static final long LAST_RANK_WORTH_IT = 1000;

  private final Map<Step.Window, Integer> uses = new HashMap<>();

  private RankLimits() {}

  public static RelNode rewrite(RelNode plan) {
    RankLimits limits = new RankLimits();
    limits.countWindows(plan);
    return limits.uses.isEmpty() ? plan : limits.addShortlists(plan);
  }

  private void countWindows(RelNode node) {
    if (node instanceof StepRel step && step.step() instanceof Step.Window window) {
      uses.merge(window, 1, Integer::sum);
    }
    node.getInputs().forEach(this::countWindows);
  }

  private RelNode addShortlists(RelNode original) {
    RelNode node = Rels.mapInputs(original, this::addShortlists);
    // A window that is used twice is computed once, for readers that may want other ranks.
    if (!(node instanceof Filter filter
        && filter.getInput() instanceof StepRel ranked
        && ranked.step() instanceof Step.Window window
        && uses.getOrDefault(window, 0) == 1
        && mayLoseLaterRows(window))) {
      return node;
    }
    long lastRank = Long.MAX_VALUE;
    for (Expression condition : Expressions.conjuncts(Rels.condition(filter))) {
      lastRank = Math.min(lastRank, lastRank(condition, window, Rels.width(ranked.getInput())));
    }
    if (lastRank < 1 || lastRank > LAST_RANK_WORTH_IT) {
      return node;
    }
    RelNode shortlist = new StepRel(ranked.getInput(), new Step.Shortlist(window, (int) lastRank));
    return filter.copy(filter.getTraitSet(), List.of(new StepRel(shortlist, window)));
  }

  /** Whether a row's values depend on no row after it, and its keys may be evaluated twice. */
  private static boolean mayLoseLaterRows(Step.Window window) {
    return !window.order().isEmpty()
        && window.expressions().stream().allMatch(RankLimits::isRepeatable)
        && window.calls().stream()
            .map(RankLimits::numbering)
            .allMatch(numbering -> countsRows(numbering) || numbering == Numbering.DENSE_RANK);
  }

  private static boolean isRepeatable(Expression key) {
    return Expressions.isDeterministic(key)
        && !Expressions.contains(key, Expression.Placeholder.class::isInstance);
  }

  /** The greatest rank that the condition lets through, or the greatest long. */
  private static long lastRank(Expression condition, Step.Window window, int firstCall) {
    if (condition instanceof Expression.Compare compare
        && !compare.comparison().holds(1)
        && compare.left() instanceof Expression.Column column
        && column.index() >= firstCall
        && countsRows(numbering(window.calls().get(column.index() - firstCall)))
        && compare.right() instanceof Expression.Literal literal
        && literal.value() instanceof Long bound) {
      return compare.comparison().holds(0) ? bound : bound - 1;
    }
    return Long.MAX_VALUE;
  }

  private static boolean countsRows(@Nullable Numbering numbering) {
    return numbering == Numbering.ROW_NUMBER || numbering == Numbering.RANK;
  }

  private static @Nullable Numbering numbering(WindowCall call) {
    return call.function() instanceof WindowFunction.Ranking ranking ? ranking.numbering() : null;
  }
}
