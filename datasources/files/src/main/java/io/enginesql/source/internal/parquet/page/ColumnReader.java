package io.enginesql.source.internal.parquet.page;

import io.enginesql.vector.Vector;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one column of one row group, forwards only. */
public interface ColumnReader {
  /**
   * Reads some of the rows from {@code first} on. Rows that were passed over cost next to nothing.
   *
   * @param rows ascending and counted from {@code first}, or null for the first {@code count}
   * @param count at least one
   */
  Vector read(long first, int @Nullable [] rows, int count) throws IOException;

  /** The row after the open page, or zero if that is unknown. A batch is cheapest within a page. */
  default long pageEnd() {
    return 0;
  }
}
