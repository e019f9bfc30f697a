package io.enginesql.source.internal.parquet.page;

import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Selections;
import java.util.Arrays;

/**
 * The values of a page that are not null, by position. No position may lie before the last one
 * read. Integers and booleans come as longs, floats as doubles and the rest as bytes.
 */
interface PageValues {
  /** A vector of {@code size} slots in new arrays, which starts with consecutive values. */
  FlatVector read(int first, int count, int size);

  /** The values at positions that never descend. */
  FlatVector pick(int[] positions, int count);

  /** Serves values that had to be decoded all at once. */
  record Decoded(FlatVector values) implements PageValues {
    @Override
    public FlatVector read(int first, int count, int size) {
      return values.gather(Arrays.copyOf(Selections.range(first, count), size), size);
    }

    @Override
    public FlatVector pick(int[] positions, int count) {
      return values.gather(positions, count);
    }
  }
}
