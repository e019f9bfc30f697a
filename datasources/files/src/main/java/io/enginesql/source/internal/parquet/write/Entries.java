package io.enginesql.source.internal.parquet.write;

import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.FlatVector;

/**
 * The levels of some rows, as far down a nested value as they have been followed.
 *
 * @param rows for each entry its row in the vector at this depth, or -1 if it ended further up
 */
record Entries(int[] repetitions, int[] definitions, int[] rows, int count) {
  static Entries of(int[] rows, int count) {
    return new Entries(new int[count], new int[count], rows, count);
  }

  /** Steps into a value that may be null. */
  Entries present(FlatVector vector) {
    int[] deeper = new int[count];
    int[] kept = vector.nulls() == null ? rows : new int[count];
    for (int i = 0; kept != rows && i < count; i++) {
      kept[i] = rows[i] < 0 || vector.isNull(rows[i]) ? -1 : rows[i];
    }
    for (int i = 0; i < count; i++) {
      deeper[i] = definitions[i] + (~kept[i] >>> 31);
    }
    return new Entries(repetitions, deeper, kept, count);
  }

  /** Steps into the elements of lists at the given depth. */
  Entries elements(ArrayVector lists, int depth) {
    int total = 0;
    for (int i = 0; i < count; i++) {
      total = Math.addExact(total, rows[i] < 0 ? 1 : Math.max(1, lists.lengths()[rows[i]]));
    }
    Entries inner = new Entries(new int[total], new int[total], new int[total], total);
    int next = 0;
    for (int i = 0; i < count; i++) {
      int length = rows[i] < 0 ? 0 : lists.lengths()[rows[i]];
      for (int item = 0; item < Math.max(1, length); item++) {
        inner.repetitions[next] = item == 0 ? repetitions[i] : depth;
        inner.definitions[next] = definitions[i] + (length == 0 ? 0 : 1);
        inner.rows[next++] = length == 0 ? -1 : lists.starts()[rows[i]] + item;
      }
    }
    return inner;
  }
}
