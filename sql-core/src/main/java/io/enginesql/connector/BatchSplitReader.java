package io.enginesql.connector;

import static java.util.Objects.requireNonNull;

import io.enginesql.vector.Batch;
import io.enginesql.vector.Vector;
import org.jspecify.annotations.Nullable;

/** A reader for sources that gain nothing from decoding columns one at a time. */
public abstract class BatchSplitReader implements SplitReader {
  private @Nullable Batch current;

  /** The next rows, with the requested columns, or null at the end. */
  protected abstract @Nullable Batch nextBatch();

  @Override
  public final int advance() {
    current = nextBatch();
    return current == null ? -1 : current.size();
  }

  @Override
  public final Vector read(int column, int @Nullable [] rows, int count) {
    Vector whole = requireNonNull(current).column(column);
    return rows == null ? whole : whole.select(rows, count);
  }
}
