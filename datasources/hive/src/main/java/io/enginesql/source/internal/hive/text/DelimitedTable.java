package io.enginesql.source.internal.hive.text;

import io.enginesql.connector.BatchSplitReader;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableStatistics;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lines, cut into columns.
 *
 * @param lines has the line, then the partition columns
 * @param stored how many columns a line holds
 */
record DelimitedTable(Table lines, StructType schema, int stored, DelimitedFormat format)
    implements Table {
  @Override
  public String name() {
    return lines.name();
  }

  @Override
  public List<String> partitionColumns() {
    return lines.partitionColumns();
  }

  @Override
  public List<String> locations() {
    return lines.locations();
  }

  @Override
  public TableStatistics statistics() {
    return lines.statistics();
  }

  @Override
  public List<Split> splits(ScanRequest request) {
    ScanRequest.PartitionFilter partitions =
        values -> {
          Map<Integer, @Nullable Object> moved = new HashMap<>();
          values.forEach((column, value) -> moved.put(column - 1 + stored, value));
          return request.partitionFilter().mayMatch(moved);
        };
    List<Integer> all = IntStream.range(0, lines.schema().size()).boxed().toList();
    return lines
        .splits(
            new ScanRequest(all, List.of(), partitions, request.parallelism(), request.batchRows()))
        .stream()
        .<Split>map(split -> new Part(split, this, request.columns()))
        .toList();
  }

  private record Part(Split lines, DelimitedTable table, List<Integer> columns) implements Split {
    @Override
    public SplitReader open() {
      SplitReader reader = lines.open();
      return new BatchSplitReader() {
        @Override
        protected @Nullable Batch nextBatch() {
          int size = reader.advance();
          return size < 0 ? null : table.parse(reader, size, columns);
        }

        @Override
        public void close() {
          reader.close();
        }
      };
    }
  }

  private Batch parse(SplitReader reader, int size, List<Integer> columns) {
    FlatVector text = reader.read(0, null, size).flatten();
    List<List<Bytes>> rows =
        IntStream.range(0, size)
            .mapToObj(row -> format.split(text.getBytes(row), 0, stored + 1))
            .toList();
    Vector[] vectors = new Vector[columns.size()];
    for (int i = 0; i < vectors.length; i++) {
      int column = columns.get(i);
      if (column >= stored) {
        vectors[i] = reader.read(column - stored + 1, null, size);
      } else {
        DataType type = schema.apply(column).dataType();
        DelimitedFormat.Parser parser = format.parser(type, 1);
        VectorBuilder values = VectorBuilder.of(type, size);
        rows.forEach(fields -> parser.parse(format.field(fields, column), values));
        vectors[i] = values.build();
      }
    }
    return new Batch(vectors, size);
  }
}
