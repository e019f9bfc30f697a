package io.enginesql.vector;

import io.enginesql.vector.internal.Apart;
import org.jspecify.annotations.Nullable;

/**
 * Rows picked by number from a flat vector: from a small dictionary of distinct values, or from the
 * input of a filter or join, whose columns are then copied only if something reads them. A null row
 * points to a null entry.
 */
public final class DictionaryVector extends Vector {
  private static final long serialVersionUID = 1L;

  private final FlatVector dictionary;
  private final int[] indices;
  // Racing threads compute equal values whose fields are final, so this needs no lock.
  private transient @Nullable FlatVector flattened;

  public DictionaryVector(FlatVector dictionary, int[] indices, int size) {
    super(size);
    this.dictionary = dictionary;
    this.indices = indices;
  }

  public FlatVector dictionary() {
    return dictionary;
  }

  public int[] indices() {
    return indices;
  }

  @Override
  public boolean isNull(int row) {
    return dictionary.isNull(indices[row]);
  }

  @Override
  public FlatVector flatten() {
    FlatVector flat = flattened;
    if (flat == null) {
      flat = Apart.get(() -> dictionary.gather(indices, size));
      flattened = flat;
    }
    return flat;
  }

  @Override
  public Vector select(int[] rows, int count) {
    return new DictionaryVector(dictionary, Selections.gather(indices, rows, count), count);
  }

  @Override
  public long retainedBytes() {
    return dictionary.retainedBytes() + 4L * indices.length;
  }
}
