package io.enginesql.function.internal.eval;

import io.enginesql.vector.Batch;
import io.enginesql.vector.Selections;
import java.util.Arrays;

/** The rows of a batch that a CASE, COALESCE, AND or OR has no result for yet. */
final class Undecided {
  private final int size;
  private int[] rows;
  private int count;

  Undecided(int size) {
    this.size = size;
    this.rows = Selections.firstRows(size);
    this.count = size;
  }

  /** The first {@link #count} entries are the rows. */
  int[] rows() {
    return rows;
  }

  int count() {
    return count;
  }

  Batch input(OnRows<?> part, Batch batch) {
    return part.input(batch, rows, count);
  }

  /** The numbers in the batch of the undecided rows at the given positions. */
  int[] at(int[] positions, int wanted) {
    return count == size
        ? Arrays.copyOf(positions, wanted)
        : Selections.gather(rows, positions, wanted);
  }

  /** Removes the undecided rows at the given ascending positions. */
  void remove(int[] positions, int removed) {
    if (removed > 0) {
      int[] others = Selections.complement(positions, removed, count);
      rows = count == size ? others : Selections.gather(rows, others, others.length);
      count = others.length;
    }
  }
}
