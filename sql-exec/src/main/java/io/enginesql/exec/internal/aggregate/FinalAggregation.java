package io.enginesql.exec.internal.aggregate;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.flow.Router;
import io.enginesql.exec.internal.flow.SpilledBatches;
import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.vector.Batch;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Aggregates all rows of some groups. When memory runs out, the states so far go to disk in buckets
 * by key, and each bucket is then merged by itself in the same way.
 */
final class FinalAggregation {
  private static final int BUCKETS = 16;
  private static final int DEEPEST = 8;
  private static final long WORTH_SPILLING_BYTES = 4L << 20;
  // Apart from the salts of the exchanges before, which would put all rows here in one bucket.
  private static final int FIRST_SALT = 2;

  private final Grouping grouping;
  private final TaskScope scope;
  private final int depth;
  private final List<SpilledBatches> buckets = new ArrayList<>();

  FinalAggregation(Grouping grouping, TaskScope scope, int depth) {
    this.grouping = grouping;
    this.scope = scope;
    this.depth = depth;
  }

  Iterator<Batch> run(Iterator<Batch> input, int expectedGroups, BiConsumer<Groups, Batch> add) {
    Reservation memory = scope.task().reserve();
    Groups groups = new Groups(grouping, expectedGroups, scope);
    while (input.hasNext()) {
      add.accept(groups, input.next());
      long bytes = groups.retainedBytes();
      if (memory.tryResize(input.hasNext() ? groups.bytesWhileGrowing() : bytes)) {
        continue;
      }
      if (depth < DEEPEST
          && (groups.size() > scope.batchRows()
              || (groups.size() > 1 && bytes > WORTH_SPILLING_BYTES))) {
        spill(groups);
        groups = new Groups(grouping, 0, scope);
        memory.close();
      } else {
        scope.require(memory, bytes, "The state of one group");
      }
    }
    if (buckets.isEmpty()) {
      return Batches.releasing(groups.results(scope), memory);
    }
    spill(groups);
    memory.close();
    return Iterators.flatMap(
        buckets.iterator(),
        bucket ->
            new FinalAggregation(grouping, scope, depth + 1)
                .run(bucket.iterator(), 0, Groups::addStates));
  }

  private void spill(Groups groups) {
    while (buckets.size() < BUCKETS) {
      buckets.add(new SpilledBatches(grouping.stateTypes(), scope));
    }
    Function<Batch, int[]> targets =
        Router.byHash(grouping.keysOfStates(), FIRST_SALT + depth).open(BUCKETS, scope);
    groups
        .states(scope)
        .forEachRemaining(
            states ->
                Router.distribute(
                    states,
                    targets.apply(states),
                    BUCKETS,
                    (rows, bucket) -> buckets.get(bucket).add(rows)));
  }
}
