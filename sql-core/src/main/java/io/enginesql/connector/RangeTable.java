package io.enginesql.connector;

import io.enginesql.core.AnalysisException;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Vector;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers from {@code start} up to but not including {@code end}, in a column {@code id}. Zero
 * slices means any.
 */
public record RangeTable(long start, long end, long step, int slices) implements Table {
  public RangeTable {
    if (step == 0) {
      throw new AnalysisException("FAILED_FUNCTION_CALL", "The step of a range cannot be 0.");
    }
  }

  @Override
  public String name() {
    return "range(" + start + ", " + end + ", " + step + ")";
  }

  @Override
  public StructType schema() {
    return new StructType().add("id", DataTypes.LongType, false);
  }

  @Override
  public TableStatistics statistics() {
    return new TableStatistics(count(), (long) (8.0 * count()));
  }

  @Override
  public ColumnStatistics columnStatistics(int column) {
    return new ColumnStatistics(Math.min(start, end), Math.max(start, end), count(), 0);
  }

  @Override
  public List<Split> splits(ScanRequest request) {
    int parts = slices > 0 ? slices : request.parallelism();
    List<Split> splits = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      long first = boundary(part, parts);
      splits.add(
          new Slice(
              start + first * step,
              step,
              boundary(part + 1, parts) - first,
              request.columns().size(),
              request.batchRows()));
    }
    return splits;
  }

  private long boundary(int part, int parts) {
    return count() / parts * part + count() % parts * part / parts;
  }

  private long count() {
    BigDecimal span = BigDecimal.valueOf(end).subtract(BigDecimal.valueOf(start));
    BigDecimal count = span.divide(BigDecimal.valueOf(step), 0, RoundingMode.CEILING);
    return count.max(BigDecimal.ZERO).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
  }

  private record Slice(long first, long step, long count, int width, int batchRows)
      implements Split {
    @Override
    public SplitReader open() {
      return new BatchSplitReader() {
        private long done;

        @Override
        protected @Nullable Batch nextBatch() {
          int size = (int) Math.min(batchRows, count - done);
          if (size == 0) {
            return null;
          }
          long[] values = new long[size];
          for (int row = 0; row < size; row++) {
            values[row] = first + (done + row) * step;
          }
          done += size;
          Vector[] columns = new Vector[width];
          Arrays.fill(columns, new LongVector(values, null, size));
          return new Batch(columns, size);
        }

        @Override
        public void close() {}
      };
    }
  }
}
