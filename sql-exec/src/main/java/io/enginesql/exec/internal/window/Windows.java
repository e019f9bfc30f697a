package io.enginesql.exec.internal.window;

import io.enginesql.core.internal.Lists;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.exec.internal.sort.Sorts;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.DataType;
import java.util.List;

/** Runs a window from the driver. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class Windows {
  private static final double WORTH_SPREADING_ROWS = 10_000;

  private Windows() {}

  public static Flow shortlist(Step.Shortlist step, Flow input) {
    return input.then("shortlist", (batches, scope) -> new Shortlist(step, scope).filter(batches));
  }

  public static Flow run(Stages stages, PhysicalPlan plan, Step.Window window, Flow input) {
    boolean spread =
        !window.partitionKeys().isEmpty() && plan.estimatedRows() > WORTH_SPREADING_ROWS;
    Flow together =
        spread
            ? stages.spreadToFit(input, window.partitionKeys(), stages.parallelism()).byBucket()
            : stages.gather(input);
    List<SortKey> partitioning = Lists.map(window.partitionKeys(), SortKey::ascending);
    List<DataType> types = input.types();
    return Sorts.withinPartitions(together, Lists.concat(partitioning, window.order()))
        .then(
            "window",
            plan.types(),
            (batches, scope) ->
                Batches.from(new WholePartitions(batches, types, window, scope)::next));
  }
}
