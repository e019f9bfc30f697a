package io.enginesql.function.internal.eval;

import io.enginesql.core.error.SqlException;
import io.enginesql.vector.Batch;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.Apart;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps something computed from a whole dictionary, for as long as batches use that dictionary. It
 * is computed once the dictionary has served as many rows as it has entries, so it never more than
 * doubles the work.
 */
final class DictionaryCache<T> {
  private final Function<Batch, T> compute;
  private @Nullable FlatVector dictionary;
  private @Nullable T result;
  private long rowsServed;
  private boolean failed;

  DictionaryCache(Function<Batch, T> compute) {
    this.compute = compute;
  }

  /** The result for the vector's dictionary, or null if the caller should work row by row. */
  @Nullable T get(DictionaryVector vector) {
    FlatVector entries = vector.dictionary();
    if (entries != dictionary) {
      dictionary = entries;
      result = null;
      rowsServed = 0;
      failed = false;
    }
    rowsServed += vector.size();
    if (result == null && !failed && rowsServed >= entries.size()) {
      try {
        result = Apart.get(() -> compute.apply(new Batch(new Vector[] {entries}, entries.size())));
      } catch (SqlException onSomeEntry) {
        // No row may use that entry. If one does, it fails again.
        failed = true;
      }
    }
    return result;
  }
}
