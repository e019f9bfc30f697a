package io.enginesql.planner.step;

import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableStatistics;
import io.enginesql.core.AnalysisException;
import io.enginesql.types.StructType;
import java.util.List;

/** Within the recursive part of a query, the rows that the last round produced. */
public record WorkTable(int id, StructType schema) implements Table {
  @Override
  public String name() {
    return "recursion";
  }

  @Override
  public TableStatistics statistics() {
    return new TableStatistics(100, 10_000);
  }

  @Override
  public List<Split> splits(ScanRequest request) {
    throw new AnalysisException(
        "INVALID_RECURSIVE_REFERENCE.PLACE",
        "A recursive reference cannot be read outside its recursion.");
  }
}
