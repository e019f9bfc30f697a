package io.enginesql.connector;

import io.enginesql.vector.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Reads a split batch by batch and column by column. The engine reads the columns that it filters
 * by first, and the others only for the rows that are left, if any are.
 */
public interface SplitReader extends AutoCloseable {
  /** Moves to the next batch and returns its number of rows, or -1 at the end. */
  int advance();

  /**
   * Reads one column of the current batch. A column is read at most once for each batch, in any
   * order.
   *
   * @param column a position in {@link ScanRequest#columns()}
   * @param rows the ascending rows wanted, which the result may keep, or null for all
   * @param count the number of rows wanted, and so the size of the result
   */
  Vector read(int column, int @Nullable [] rows, int count);

  @Override
  void close();
}
