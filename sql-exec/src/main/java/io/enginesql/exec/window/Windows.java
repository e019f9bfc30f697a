package io.enginesql.exec.window;

import io.enginesql.exec.flow.Batches;
import io.enginesql.exec.flow.Flow;
import io.enginesql.exec.flow.Stages;
import io.enginesql.exec.flow.TaskScope;
import io.enginesql.exec.sort.Ordering;
import io.enginesql.exec.sort.Sorts;
import io.enginesql.planner.physical.PhysicalPlan;
import io.enginesql.planner.rel.Lists;
import io.enginesql.planner.step.SortKey;
import io.enginesql.planner.step.Step;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import io.enginesql.vector.FlatVector;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a window from the driver, and feeds whole partitions to {@link WindowRows}. */
public final class Windows {
  private static final double WORTH_SPREADING_ROWS = 10_000;

  private static final int WORKING_COPIES = 2;

  private Windows() {}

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
            (batches, scope) -> {
              Iterator<Batch> chunks =
                  Batches.from(
                      new WholePartitions(
                              batches, types, new Ordering(partitioning, scope.context()), scope)
                          ::next);
              WindowFunctions functions = new WindowFunctions(window, scope);
              return Batches.flatMap(
                  chunks, chunk -> Batches.split(functions.extend(chunk), scope));
            });
  }

  /** Regroups sorted batches so that no partition is cut in two. */
  private static final class WholePartitions {
    private final Iterator<Batch> input;
    private final List<DataType> types;
    private final Ordering partitioning;
    private final TaskScope scope;
    private final Reservation memory;
    private BatchBuilder pending;

    WholePartitions(
        Iterator<Batch> input, List<DataType> types, Ordering partitioning, TaskScope scope) {
      this.input = input;
      this.types = types;
      this.partitioning = partitioning;
      this.scope = scope;
      this.memory = scope.task().reserve();
      this.pending = new BatchBuilder(types, 0);
    }

    @Nullable Batch next() {
      while (input.hasNext()) {
        Batch batch = input.next();
        FlatVector[] keys = partitioning.keysOf(batch);
        int lastStart = batch.size() - 1;
        while (lastStart > 0 && partitioning.compare(keys, lastStart - 1, keys, lastStart) == 0) {
          lastStart--;
        }
        if (lastStart > 0) {
          pending.append(batch.slice(0, lastStart));
          Batch whole = take();
          pending.append(batch.slice(lastStart, batch.size() - lastStart));
          return whole;
        }
        // One partition fills the batch. What is pending ends here unless it is that same
        // partition.
        Batch before = pending.build();
        boolean continues =
            before.size() == 0
                || partitioning.compare(
                        partitioning.keysOf(before.slice(before.size() - 1, 1)), 0, keys, 0)
                    == 0;
        Batch whole = continues ? null : take();
        pending.append(batch);
        if (whole != null) {
          return whole;
        }
        scope.require(memory, before.retainedBytes() * WORKING_COPIES, "One partition of a window");
      }
      return pending.size() == 0 ? null : take();
    }

    private Batch take() {
      Batch whole = pending.build();
      pending = new BatchBuilder(types, 0);
      return whole;
    }
  }
}
