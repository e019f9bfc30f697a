package io.enginesql.connector.internal;

import io.enginesql.connector.BatchSplitReader;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableStatistics;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that are in memory already: VALUES, a local list, a command's result. */
public final class MemoryTable implements Table {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final StructType schema;
  private final Batch rows;

  public MemoryTable(String name, StructType schema, Batch rows) {
    this.name = name;
    this.schema = schema;
    this.rows = rows;
  }

  /** A table of rows whose values are boxed as {@link Values} says. */
  public static MemoryTable of(String name, StructType schema, List<? extends List<?>> rows) {
    Vector[] columns = new Vector[schema.size()];
    for (int column = 0; column < columns.length; column++) {
      VectorBuilder builder = VectorBuilder.of(schema.apply(column).dataType(), rows.size());
      for (List<?> row : rows) {
        Values.append(builder, row.get(column));
      }
      columns[column] = builder.build();
    }
    return new MemoryTable(name, schema, new Batch(columns, rows.size()));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public TableStatistics statistics() {
    return new TableStatistics(rows.size(), rows.retainedBytes());
  }

  @Override
  public List<Split> splits(ScanRequest request) {
    Batch columns = rows.project(request.columns().stream().mapToInt(Integer::intValue).toArray());
    int count = Math.max(1, Math.min(request.parallelism(), rows.size() / request.batchRows()));
    List<Split> splits = new ArrayList<>();
    for (long part = 0; part < count; part++) {
      splits.add(
          new Slice(
              columns,
              (int) (rows.size() * part / count),
              (int) (rows.size() * (part + 1) / count),
              request.batchRows()));
    }
    return splits;
  }

  private record Slice(Batch rows, int start, int end, int batchRows) implements Split {
    @Override
    public SplitReader open() {
      return new BatchSplitReader() {
        private int position = start;

        @Override
        protected @Nullable Batch nextBatch() {
          int count = Math.min(batchRows, end - position);
          position += count;
          return count == 0 ? null : rows.slice(position - count, count);
        }

        @Override
        public void close() {}
      };
    }
  }
}
