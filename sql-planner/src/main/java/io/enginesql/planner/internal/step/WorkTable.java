package io.enginesql.planner.internal.step;

import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableStatistics;
import io.enginesql.core.AnalysisException;
import io.enginesql.types.StructType;
import java.util.List;

/**
 * Rows that the query itself has produced: those of a shared part, or within the recursive part of
 * a query, those of the last round.
 */
public record WorkTable(int id, String name, StructType schema, long estimatedRows)
    implements Table {
  private static final long ROWS_PER_ROUND = 100;
  private static final double BYTES_PER_ROW = 100;

  /** The table of a recursion. */
  public WorkTable(int id, StructType schema) {
    this(id, "recursion", schema, ROWS_PER_ROUND);
  }

  @Override
  public TableStatistics statistics() {
    return new TableStatistics(estimatedRows, (long) (estimatedRows * BYTES_PER_ROW));
  }

  @Override
  public List<Split> splits(ScanRequest request) {
    throw new AnalysisException(
        "INVALID_RECURSIVE_REFERENCE.PLACE",
        "A recursive reference cannot be read outside its recursion.");
  }
}
