package io.enginesql.exec.internal.flow;

import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.internal.Apart;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies rows into one block, which keeps nothing else alive but dictionaries of strings that are
 * in heavy use. Keeping those saves copying each string here and looking it up again after the
 * exchange.
 */
final class BlockBuilder {
  private static final long REGION_BYTES = 1 << 20;

  private final List<DataType> types;
  private final int expectedRows;
  private final @Nullable VectorBuilder[] copies;
  private final @Nullable FlatVector[] dictionaries;
  private final int[][] indices;
  private int size;

  /**
   * Watches the batches of one task, to tell the dictionaries that serve more rows than they have
   * entries.
   */
  static final class DictionaryUse {
    private final @Nullable FlatVector[] current;
    private final long[] rowsServed;

    DictionaryUse(int width) {
      current = new FlatVector[width];
      rowsServed = new long[width];
    }

    void observe(Batch batch) {
      for (int column = 0; column < current.length; column++) {
        FlatVector dictionary =
            batch.column(column) instanceof DictionaryVector encoded ? encoded.dictionary() : null;
        rowsServed[column] =
            (dictionary == current[column] ? rowsServed[column] : 0) + batch.size();
        current[column] = dictionary;
      }
    }

    private @Nullable FlatVector worthKeeping(int column) {
      return current[column] instanceof BytesVector strings && rowsServed[column] >= strings.size()
          ? strings
          : null;
    }
  }

  BlockBuilder(List<DataType> types, int expectedRows) {
    this.types = types;
    this.expectedRows = expectedRows;
    copies = new VectorBuilder[types.size()];
    dictionaries = new FlatVector[types.size()];
    indices = new int[types.size()][0];
  }

  /**
   * The heap that a block answers for. A dictionary is shared, so each row is charged the size of
   * one entry.
   */
  static long sizeInBytes(Batch block) {
    long bytes = 0;
    for (Vector column : block.columns()) {
      bytes +=
          column instanceof DictionaryVector encoded
              ? (Integer.BYTES
                      + encoded.dictionary().retainedBytes()
                          / Math.max(1, encoded.dictionary().size()))
                  * encoded.size()
              : inWholeRegions(column.retainedBytes());
    }
    return bytes + Long.BYTES;
  }

  /** The default collector gives a large array regions of its own, and wastes the rest of them. */
  private static long inWholeRegions(long bytes) {
    return bytes < REGION_BYTES / 2 ? bytes : (bytes / REGION_BYTES + 1) * REGION_BYTES;
  }

  int size() {
    return size;
  }

  /** The rows must be from the batch that {@code use} saw last. */
  void append(Batch rows, DictionaryUse use) {
    for (int column = 0; column < copies.length; column++) {
      FlatVector dictionary = use.worthKeeping(column);
      if (dictionary != null && (size == 0 || dictionary == dictionaries[column])) {
        dictionaries[column] = dictionary;
        appendIndices(column, (DictionaryVector) rows.column(column));
      } else {
        appendCopy(column, rows.column(column));
      }
    }
    size += rows.size();
  }

  Batch build() {
    Vector[] columns = new Vector[copies.length];
    for (int column = 0; column < columns.length; column++) {
      FlatVector dictionary = dictionaries[column];
      columns[column] =
          dictionary != null
              ? new DictionaryVector(dictionary, indices[column], size)
              : copyOf(column).build();
    }
    return new Batch(columns, size);
  }

  private void appendCopy(int column, Vector values) {
    VectorBuilder copy = copyOf(column);
    Apart.run(() -> copy.appendAll(values));
  }

  private void appendIndices(int column, DictionaryVector rows) {
    int needed = size + rows.size();
    if (indices[column].length < needed) {
      indices[column] =
          Arrays.copyOf(indices[column], Math.max(needed, Math.max(expectedRows, 2 * size)));
    }
    System.arraycopy(rows.indices(), 0, indices[column], size, rows.size());
  }

  /** Gives the column's dictionary up, if it has one. */
  private VectorBuilder copyOf(int column) {
    VectorBuilder copy = copies[column];
    if (copy == null) {
      copy = Apart.get(() -> VectorBuilder.of(types.get(column), Math.max(expectedRows, size)));
      FlatVector dictionary = dictionaries[column];
      if (dictionary != null) {
        copy.append(dictionary, indices[column], size);
      }
      copies[column] = copy;
      dictionaries[column] = null;
    }
    return copy;
  }
}
