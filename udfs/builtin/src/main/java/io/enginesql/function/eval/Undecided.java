package io.enginesql.function.eval;

import io.enginesql.vector.Batch;
import io.enginesql.vector.Rows;

/** The rows of a batch that a CASE, COALESCE, AND or OR has no result for yet. */
final class Undecided {
  private int[] rows;

  Undecided(int size) {
    rows = Rows.all(size);
  }

  int[] rows() {
    return rows;
  }

  int count() {
    return rows.length;
  }

  Batch input(OnRows<?> part, Batch batch) {
    return part.input(batch, rows, rows.length);
  }

  /**
   * Removes the undecided rows at the given ascending positions, and returns their numbers in the
   * batch.
   */
  int[] take(int[] positions, int count) {
    int[] taken = Rows.gather(rows, positions, count);
    if (count > 0) {
      rows = Rows.gather(rows, Rows.complement(positions, count, rows.length), rows.length - count);
    }
    return taken;
  }
}
