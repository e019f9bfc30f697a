package io.enginesql.vector;

import io.enginesql.types.DataType;
import java.util.List;

/** Copies rows of batches into one batch of flat columns. */
public final class BatchBuilder {
  private final VectorBuilder[] columns;
  private int size;

  public BatchBuilder(List<DataType> types, int expectedRows) {
    columns = new VectorBuilder[types.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = VectorBuilder.of(types.get(i), expectedRows);
    }
  }

  /** All rows of the batches, in one that shares nothing with them. */
  public static Batch concatenate(List<DataType> types, List<Batch> batches) {
    BatchBuilder builder =
        new BatchBuilder(types, Math.toIntExact(batches.stream().mapToLong(Batch::size).sum()));
    batches.forEach(builder::append);
    return builder.build();
  }

  public int size() {
    return size;
  }

  public void append(Batch batch) {
    for (int i = 0; i < columns.length; i++) {
      columns[i].appendAll(batch.column(i));
    }
    size += batch.size();
  }

  /** Appends one row of a batch whose columns are flat. */
  public void appendRow(Batch batch, int row) {
    for (int i = 0; i < columns.length; i++) {
      columns[i].append(batch.column(i).flatten(), row);
    }
    size++;
  }

  public void appendNullRow() {
    for (VectorBuilder column : columns) {
      column.appendNull();
    }
    size++;
  }

  /** The rows so far. Appending may go on. */
  public Batch build() {
    Vector[] built = new Vector[columns.length];
    for (int i = 0; i < built.length; i++) {
      built[i] = columns[i].build();
    }
    return new Batch(built, size);
  }
}
