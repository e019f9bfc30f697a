package io.enginesql.planner.internal.binder.relation;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.relation.DistributeBy;
import io.enginesql.parser.internal.relation.Hint;
import io.enginesql.parser.internal.relation.Hinted;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.BoundRelation;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.Orderings;
import io.enginesql.planner.internal.binder.select.TrailingClauses;
import io.enginesql.planner.internal.step.Step;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** Applies the hints that set partitions. The others never change a result, and are ignored. */
final class Hints {
  private Hints() {}

  static BoundQuery apply(BindingContext environment, Hinted node) {
    BoundQuery query = environment.bind(node.input);
    // The hint that is written first is applied last, and so decides.
    for (int i = node.hints.size() - 1; i >= 0; i--) {
      query = apply(environment, node.hints.get(i), query);
    }
    return query;
  }

  private static BoundQuery apply(BindingContext environment, Hint hint, BoundQuery input) {
    OptionalLong count =
        hint.arguments.isEmpty() ? OptionalLong.empty() : Orderings.ordinal(hint.arguments.get(0));
    Integer partitions = count.isPresent() ? (int) count.getAsLong() : null;
    List<ExpressionNode> keys =
        hint.arguments.subList(count.isPresent() ? 1 : 0, hint.arguments.size());
    String name = hint.name.toUpperCase(Locale.ROOT);
    if (name.equals("COALESCE")) {
      if (partitions == null || partitions < 1 || !keys.isEmpty()) {
        throw Errors.at(
            hint,
            "INVALID_HINT_PARAMETER",
            "COALESCE takes a positive number of partitions, and nothing else.");
      }
      return input.then(new Step.Coalesce(partitions));
    }
    boolean byRange = name.equals("REPARTITION_BY_RANGE");
    if (!byRange && !name.equals("REPARTITION") && !name.equals("REBALANCE")) {
      return input;
    }
    DistributeBy distribution =
        new DistributeBy(
            new BoundRelation(input),
            byRange ? Lists.map(keys, SortItem::of) : keys,
            partitions,
            hint.position);
    return new TrailingClauses(environment, input).distributeBy(distribution);
  }
}
