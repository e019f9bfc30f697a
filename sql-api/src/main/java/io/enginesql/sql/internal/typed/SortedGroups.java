package io.enginesql.sql.internal.typed;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Walks through batches that are sorted by their first columns, one group of equal keys at a time.
 */
final class SortedGroups {
  private final Iterator<Batch> input;
  private final int keyCount;
  private Batch batch = new Batch(new Vector[0], 0);
  private FlatVector[] keys = new FlatVector[0];
  private int row;
  private FlatVector @Nullable [] groupKeys;
  private int groupRow;

  SortedGroups(Iterator<Batch> input, int keyCount) {
    this.input = input;
    this.keyCount = keyCount;
  }

  /**
   * Skips what is left of the current group, and gives the next one's first row; null at the end.
   */
  @Nullable Batch nextGroup() {
    Iterators.count(rows());
    if (!hasRow()) {
      return null;
    }
    groupKeys = keys;
    groupRow = row;
    return batch.slice(row, 1);
  }

  /** The rows of the current group that have not been read yet. */
  Iterator<Batch> rows() {
    return Batches.from(
        () -> {
          if (!hasRow() || !inGroup()) {
            return null;
          }
          int start = row;
          do {
            row++;
          } while (row < batch.size() && inGroup());
          return batch.slice(start, row - start);
        });
  }

  private boolean hasRow() {
    while (row == batch.size() && input.hasNext()) {
      batch = input.next();
      row = 0;
      keys = new FlatVector[keyCount];
      Arrays.setAll(keys, i -> batch.column(i).flatten());
    }
    return row < batch.size();
  }

  private boolean inGroup() {
    FlatVector[] wanted = groupKeys;
    if (wanted == null) {
      return false;
    }
    for (int i = 0; i < keyCount; i++) {
      if (keys[i].compare(row, wanted[i], groupRow) != 0) {
        return false;
      }
    }
    return true;
  }
}
