package io.enginesql.exec.aggregate;

import io.enginesql.exec.flow.Batches;
import io.enginesql.exec.flow.Flow;
import io.enginesql.exec.flow.Stages;
import io.enginesql.exec.flow.TaskScope;
import io.enginesql.planner.physical.Operator;
import io.enginesql.planner.physical.PhysicalPlan;
import io.enginesql.planner.rel.Lists;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Batch;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Runs an aggregate from the driver, with as many buckets as it takes for each to fit in memory.
 */
public final class Aggregations {
  // About what keeps a bucket's table in the processor's cache.
  private static final double GROUPS_PER_BUCKET = 50_000;
  private static final int MOST_PLANNED_BUCKETS = 64;
  private static final double FEW_GROUPS = 2000;

  private Aggregations() {}

  public static Flow run(
      Stages stages, PhysicalPlan plan, Operator.Aggregate aggregate, Flow input) {
    int keyCount = aggregate.keys().size();
    Grouping grouping =
        new Grouping(
            aggregate.keys().stream().mapToInt(Integer::intValue).toArray(),
            plan.types().subList(0, keyCount).stream().toList(),
            aggregate.calls());
    // States cannot say which values they have seen, so DISTINCT needs all rows of a group in one
    // place.
    boolean inOneStep =
        aggregate.calls().stream().anyMatch(AggregateCall::distinct)
            || (input.partitions() == 1
                && (keyCount == 0 || plan.input(0).estimatedRows() <= FEW_GROUPS)
                && stages.hasRoomFor(1 << 24));
    if (inOneStep) {
      boolean spread =
          keyCount > 0 && (input.partitions() > 1 || plan.input(0).estimatedRows() > FEW_GROUPS);
      Flow rows =
          spread
              ? byKey(stages, input, aggregate.keys(), plan.input(0).estimatedRows())
              : stages.gather(input);
      return rows.then(
          "aggregate",
          plan.types(),
          (batches, scope) -> finish(grouping, batches, Groups::addRows, scope));
    }
    Flow states =
        input.then(
            "partial aggregate",
            grouping.stateTypes(),
            (batches, scope) ->
                Batches.from(new PartialAggregation(grouping, batches, scope)::next));
    Flow together =
        keyCount == 0
            ? stages.gather(states)
            : byKey(stages, states, Lists.range(0, keyCount), plan.estimatedRows());
    return together.then(
        "final aggregate",
        plan.types(),
        (batches, scope) -> finish(grouping, batches, Groups::addStates, scope));
  }

  private static Flow byKey(Stages stages, Flow flow, List<Integer> keys, double expectedRows) {
    List<Expression> columns =
        Lists.map(keys, key -> new Expression.Column(key, flow.types().get(key), true));
    int rounds =
        (int)
            Math.ceil(
                Math.min(MOST_PLANNED_BUCKETS, expectedRows / GROUPS_PER_BUCKET)
                    / stages.parallelism());
    return stages.spreadToFit(
        flow, columns, expectedRows <= FEW_GROUPS ? 1 : rounds * stages.parallelism());
  }

  private static Iterator<Batch> finish(
      Grouping grouping, Iterator<Batch> input, BiConsumer<Groups, Batch> add, TaskScope scope) {
    return Batches.lazily(
        () -> {
          Reservation memory = scope.task().reserve();
          Groups groups = new Groups(grouping, scope);
          while (input.hasNext()) {
            add.accept(groups, input.next());
            memory.forceGrow(Math.max(0, groups.retainedBytes() - memory.bytes()));
          }
          return groups.results(scope);
        });
  }
}
