package io.enginesql.exec.internal.aggregate;

import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.vector.Batch;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Reduces one task's rows to states. It hands its groups on when memory runs short, or when equal
 * keys come together so that old groups are of no more use. It stops looking for equal keys when it
 * finds few.
 */
final class PartialAggregation {
  private static final int MOST_GROUPS = 1 << 19;
  private static final int GROUPS_BEFORE_JUDGING = 1 << 17;
  private static final int GROUPS_IN_CACHE = 1 << 14;
  private static final int RARELY = 100;
  private static final double POOR_REDUCTION = 0.8;

  private final Grouping grouping;
  private final Iterator<Batch> input;
  private final TaskScope scope;
  private final Reservation memory;
  private Iterator<Batch> output = Collections.emptyIterator();
  private @Nullable Groups givenUp;
  private int lastSize;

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
    Groups groups = new Groups(grouping, lastSize, scope);
    long rows = 0;
    boolean clustered;
    do {
      Batch batch = input.next();
      int before = groups.size();
      int[] numbers = groups.addRows(batch);
      rows += batch.size();
      boolean reduces = groups.size() <= POOR_REDUCTION * rows;
      if (groups.size() >= GROUPS_BEFORE_JUDGING && !reduces) {
        givenUp = new Groups(grouping, 0, scope);
      }
      clustered =
          reduces
              && groups.size() >= GROUPS_IN_CACHE
              && countBelow(numbers, batch.size(), before) < batch.size() / RARELY;
    } while (givenUp == null
        && !clustered
        && groups.size() < MOST_GROUPS
        && memory.tryResize(groups.bytesWhileGrowing())
        && input.hasNext());
    lastSize = clustered ? groups.size() + scope.batchRows() : 0;
    return groups;
  }

  private static int countBelow(int[] numbers, int size, int limit) {
    int count = 0;
    for (int row = 0; row < size; row++) {
      count += (numbers[row] - limit) >>> 31;
    }
    return count;
  }
}
