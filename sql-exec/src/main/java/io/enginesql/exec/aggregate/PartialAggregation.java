package io.enginesql.exec.aggregate;

import io.enginesql.exec.flow.TaskScope;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.vector.Batch;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Reduces one task's rows to states. It hands its groups on when memory runs short or they outgrow
 * the processor's cache, and stops looking for equal keys when it finds few.
 */
final class PartialAggregation {
  private static final int MOST_GROUPS = 1 << 19;
  private static final int GROUPS_BEFORE_JUDGING = 1 << 17;
  private static final double POOR_REDUCTION = 0.8;

  private final Grouping grouping;
  private final Iterator<Batch> input;
  private final TaskScope scope;
  private final Reservation memory;
  private Iterator<Batch> output = Collections.emptyIterator();
  private @Nullable Groups givenUp;

  PartialAggregation(Grouping grouping, Iterator<Batch> input, TaskScope scope) {
    this.grouping = grouping;
    this.input = input;
    this.scope = scope;
    this.memory = scope.task().reserve();
  }

  @Nullable Batch next() {
    while (!output.hasNext()) {
      output = Collections.emptyIterator();
      memory.close();
      if (!input.hasNext()) {
        return null;
      }
      if (givenUp != null) {
        return givenUp.statesOfSingleRows(input.next(), scope);
      }
      output = fill().states(scope);
    }
    return output.next();
  }

  private Groups fill() {
    Groups groups = new Groups(grouping, scope);
    long rows = 0;
    do {
      Batch batch = input.next();
      groups.addRows(batch);
      rows += batch.size();
      if (groups.size() >= GROUPS_BEFORE_JUDGING && groups.size() > POOR_REDUCTION * rows) {
        givenUp = new Groups(grouping, scope);
      }
    } while (givenUp == null
        && groups.size() < MOST_GROUPS
        && memory.tryResize(groups.retainedBytes())
        && input.hasNext());
    return groups;
  }
}
