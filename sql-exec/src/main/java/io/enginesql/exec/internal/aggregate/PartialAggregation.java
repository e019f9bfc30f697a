package io.enginesql.exec.internal.aggregate;

import io.enginesql.exec.internal.flow.TaskScope;
import io.enginesql.rdd.internal.memory.Reservation;
import io.enginesql.vector.Batch;
import io.enginesql.vector.internal.Apart;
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

  /** How many the current groups have taken. */
  private long rows;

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
    Groups groups = Apart.get(() -> new Groups(grouping, lastSize, scope));
    rows = 0;
    boolean goesOn;
    do {
      goesOn = Apart.get(() -> add(groups, input.next()));
    } while (goesOn && input.hasNext());
    return groups;
  }

  /** Returns whether the groups should take more rows. */
  private boolean add(Groups groups, Batch batch) {
    int before = groups.size();
    int[] numbers = Apart.get(() -> groups.addRows(batch));
    rows += batch.size();
    boolean reduces = groups.size() <= POOR_REDUCTION * rows;
    if (groups.size() >= GROUPS_BEFORE_JUDGING && !reduces) {
      givenUp = Apart.get(() -> new Groups(grouping, 0, scope));
    }
    boolean clustered =
        reduces
            && groups.size() >= GROUPS_IN_CACHE
            && countBelow(numbers, batch.size(), before) < batch.size() / RARELY;
    lastSize = clustered ? groups.size() + scope.batchRows() : 0;
    return givenUp == null
        && !clustered
        && groups.size() < MOST_GROUPS
        && memory.tryResize(groups.bytesWhileGrowing());
  }

  private static int countBelow(int[] numbers, int size, int limit) {
    int count = 0;
    for (int row = 0; row < size; row++) {
      count += (numbers[row] - limit) >>> 31;
    }
    return count;
  }
}
