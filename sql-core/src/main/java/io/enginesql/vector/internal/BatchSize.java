package io.enginesql.vector.internal;

import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;

/** Keeps batches of large values, such as documents, from filling the heap. */
public final class BatchSize {
  /** What a batch of several rows should stay below: small enough to merge dozens of them. */
  public static final long MOST_BYTES =
      Math.max(1 << 20, Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 256));

  /**
   * The default collector never moves an array of half a region or more. Many stored ones would
   * leave no room in one piece for a sort or a table, and a builder's array may be half empty.
   */
  private static final long MOST_STORED_COLUMN_BYTES =
      Math.max(250 << 10, Runtime.getRuntime().maxMemory() / 8192);

  private static final int SAMPLES = 4;

  private BatchSize() {}

  /** How many rows of that size a batch may have: at least one, and no more than wanted. */
  public static int rows(long rowBytes, int wanted) {
    return (int) Math.max(1, Math.min(wanted, MOST_BYTES / Math.max(1, rowBytes)));
  }

  /** How many of the batch's rows may be copied into one batch. Cheap for short values. */
  public static int rowsThatFit(Batch batch) {
    long rowBytes = 0;
    for (Vector column : batch.columns()) {
      FlatVector values = valuesOf(column);
      rowBytes += values.retainedBytes() / Math.max(1, values.size());
    }
    return rowBytes * batch.size() <= MOST_BYTES
        ? batch.size()
        : rows(rowBytes(batch), batch.size());
  }

  /** How many rows like the batch's go into a block that is kept for long. */
  public static int rowsToStore(Batch batch, int wanted) {
    long rowBytes = 0;
    long widest = 1;
    for (Vector column : batch.columns()) {
      long bytes = averageBytes(column, batch.size());
      rowBytes += bytes;
      widest = Math.max(widest, bytes);
    }
    int rows = rows(rowBytes, (int) Math.min(wanted, MOST_STORED_COLUMN_BYTES / widest));
    // A power of two cuts full batches evenly, and seldom changes with the sample.
    return rows == wanted ? rows : Integer.highestOneBit(rows);
  }

  /** What a copy of one row takes, judged from a few, since vectors share more than they use. */
  public static long rowBytes(Batch batch) {
    long bytes = 0;
    for (Vector column : batch.columns()) {
      bytes += averageBytes(column, batch.size());
    }
    return bytes;
  }

  private static FlatVector valuesOf(Vector column) {
    if (column instanceof DictionaryVector coded) {
      return coded.dictionary();
    }
    return column instanceof ConstantVector constant ? constant.value() : column.flatten();
  }

  private static long averageBytes(Vector column, int count) {
    FlatVector values = valuesOf(column);
    int samples = Math.min(count, SAMPLES);
    long bytes = 0;
    for (int sample = 0; sample < samples; sample++) {
      int row = (int) ((long) count * sample / samples);
      if (column instanceof DictionaryVector coded) {
        row = coded.indices()[row];
      }
      bytes += valueBytes(values, column instanceof ConstantVector ? 0 : row);
    }
    return bytes / Math.max(1, samples);
  }

  private static long valueBytes(FlatVector values, int row) {
    long bytes = Long.BYTES;
    if (values instanceof BytesVector strings && !values.isNull(row)) {
      bytes += strings.lengths()[row];
    } else if (values instanceof ArrayVector arrays && !values.isNull(row)) {
      long length = arrays.lengths()[row];
      bytes += length == 0 ? 0 : length * valueBytes(arrays.elements(), arrays.starts()[row]);
    } else if (values instanceof StructVector structs && !values.isNull(row)) {
      for (int field = 0; field < structs.fieldCount(); field++) {
        bytes += valueBytes(structs.field(field), row);
      }
    }
    return bytes;
  }
}
