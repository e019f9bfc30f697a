package io.enginesql.exec.internal.aggregate;

import io.enginesql.exec.internal.flow.BatchOperator;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Exchange;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.planner.internal.physical.Operator;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import java.util.List;

/** Runs an aggregate from the driver. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class Aggregations {
  // About what keeps a bucket's table in the processor's cache.
  private static final double GROUPS_PER_BUCKET = 50_000;
  private static final int MOST_PLANNED_BUCKETS = 64;
  private static final double FEW_GROUPS = 2000;
  private static final double FEW_ROWS = 100_000;

  private Aggregations() {}

  public static Flow run(
      Stages stages, PhysicalPlan plan, Operator.Aggregate aggregate, Flow input) {
    int keyCount = aggregate.keys().size();
    Grouping grouping =
        new Grouping(
            aggregate.keys().stream().mapToInt(Integer::intValue).toArray(),
            List.copyOf(plan.types().subList(0, keyCount)),
            aggregate.calls());
    if (input.partitions() == 1 && plan.input(0).estimatedRows() <= FEW_ROWS) {
      return input.then("aggregate", plan.types(), finish(grouping, false, 0));
    }
    Flow states =
        input.then(
            "partial aggregate",
            grouping.stateTypes(),
            (batches, scope) ->
                Batches.from(new PartialAggregation(grouping, batches, scope)::next));
    if (keyCount == 0) {
      return stages.gather(states).then("final aggregate", plan.types(), finish(grouping, true, 0));
    }
    Exchange together =
        stages.spreadToFit(
            states, grouping.keysOfStates(), buckets(plan.estimatedRows(), stages.parallelism()));
    // Room for the groups from the start saves growing the tables, which is most of the cost of
    // filling them.
    long rowBytes =
        grouping.stateTypes().stream()
            .mapToLong(type -> Math.max(Long.BYTES, type.defaultSize()))
            .sum();
    int expected =
        (int)
            Math.min(
                2 * GROUPS_PER_BUCKET,
                (double) Math.min(together.largestBucketBytes(), stages.partitionBytes())
                    / rowBytes);
    return together
        .byBucket()
        .then("final aggregate", plan.types(), finish(grouping, true, expected));
  }

  private static int buckets(double groups, int parallelism) {
    return groups <= FEW_GROUPS
        ? 1
        : parallelism
            * (int)
                Math.ceil(Math.min(MOST_PLANNED_BUCKETS, groups / GROUPS_PER_BUCKET) / parallelism);
  }

  private static BatchOperator finish(Grouping grouping, boolean ofStates, int expectedGroups) {
    return (input, scope) ->
        Batches.lazily(
            () ->
                new FinalAggregation(grouping, scope, 0)
                    .run(input, expectedGroups, ofStates ? Groups::addStates : Groups::addRows));
  }
}
