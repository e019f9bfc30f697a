package io.enginesql.vector;

import java.io.Serializable;
import java.util.Arrays;

/** Some rows, as columns of equal length. Immutable, like its vectors. */
public final class Batch implements Serializable {
  /** One row without columns: the input of a query that has no FROM. */
  public static final Batch ONE_ROW = new Batch(new Vector[0], 1);

  private static final long serialVersionUID = 1L;

  private final Vector[] columns;
  private final int size;

  public Batch(Vector[] columns, int size) {
    this.columns = columns;
    this.size = size;
  }

  public int size() {
    return size;
  }

  public int width() {
    return columns.length;
  }

  public Vector column(int index) {
    return columns[index];
  }

  /** The columns themselves, which must not be changed. */
  public Vector[] columns() {
    return columns;
  }

  /** A view of the given rows, which copies no value. It keeps {@code rows}. */
  public Batch select(int[] rows, int count) {
    Vector[] selected = new Vector[columns.length];
    // Columns that came through the same filter or join share their indices, and go on sharing.
    int[] lastIndices = null;
    int[] composed = rows;
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] instanceof DictionaryVector dictionary) {
        if (dictionary.indices() != lastIndices) {
          lastIndices = dictionary.indices();
          composed = Selections.gather(lastIndices, rows, count);
        }
        selected[i] = new DictionaryVector(dictionary.dictionary(), composed, count);
      } else {
        selected[i] = columns[i].select(rows, count);
      }
    }
    return new Batch(selected, count);
  }

  /** Like {@link #select} for ascending rows without repeats, which may well be all of them. */
  public Batch filter(int[] rows, int count) {
    return count == size ? this : select(rows, count);
  }

  public Batch slice(int start, int count) {
    return count == size ? this : select(Selections.range(start, count), count);
  }

  /** The columns at the given positions. */
  public Batch project(int[] positions) {
    Vector[] chosen = new Vector[positions.length];
    for (int i = 0; i < positions.length; i++) {
      chosen[i] = columns[positions[i]];
    }
    return new Batch(chosen, size);
  }

  /** These columns followed by more. */
  public Batch withColumns(Vector... more) {
    Vector[] all = Arrays.copyOf(columns, columns.length + more.length, Vector[].class);
    System.arraycopy(more, 0, all, columns.length, more.length);
    return new Batch(all, size);
  }

  public long retainedBytes() {
    long bytes = 32;
    for (Vector column : columns) {
      bytes += column.retainedBytes();
    }
    return bytes;
  }
}
