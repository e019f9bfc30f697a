package io.enginesql.source.internal.hive;

import io.enginesql.connector.Options;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.TableStatistics;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.hadoop.hive.metastore.api.Partition;
import org.jspecify.annotations.Nullable;

/** A table whose partitions the metastore lists, each with a location and a format of its own. */
record PartitionedTable(HivePartitions partitions, TableRequest request) implements Table {
  private static final long ASSUMED_ROWS = 10_000_000;

  @Override
  public String name() {
    return "hive " + partitions.table().getDbName() + "." + partitions.table().getTableName();
  }

  @Override
  public StructType schema() {
    return Objects.requireNonNull(request.schema());
  }

  @Override
  public List<String> partitionColumns() {
    return request.partitionColumns();
  }

  @Override
  public List<String> locations() {
    return request.paths();
  }

  @Override
  public TableStatistics statistics() {
    return new TableStatistics(ASSUMED_ROWS, ASSUMED_ROWS * schema().defaultSize());
  }

  private int storedColumns() {
    return schema().size() - partitionColumns().size();
  }

  /**
   * The metastore applies the filters that it can. Otherwise only the names of all partitions are
   * fetched, and the rest for those that the filters leave.
   */
  private List<Partition> wanted(ScanRequest scan) {
    String filter =
        PartitionFilters.covering(
            scan.domains(), partitions.table().getPartitionKeys(), storedColumns());
    Predicate<List<String>> passes = values -> scan.partitionFilter().mayMatch(typed(values));
    Optional<List<Partition>> filtered =
        filter.isEmpty() ? Optional.empty() : partitions.filtered(filter);
    return filtered.isPresent()
        ? filtered.get().stream().filter(partition -> passes.test(partition.getValues())).toList()
        : partitions.named(
            partitions.names().stream()
                .filter(name -> passes.test(partitions.values(name)))
                .toList());
  }

  @Override
  public List<Split> splits(ScanRequest scan) {
    List<Partition> wanted = wanted(scan);
    int stored = storedColumns();
    ScanRequest ofFiles =
        new ScanRequest(
            scan.columns().stream().filter(column -> column < stored).toList(),
            scan.domains().stream().filter(domain -> domain.column() < stored).toList(),
            values -> true,
            Math.max(1, scan.parallelism() / Math.max(1, wanted.size())),
            scan.batchRows());
    List<Split> splits = new ArrayList<>();
    for (Partition partition : wanted) {
      Map<Integer, @Nullable Object> values = typed(partition.getValues());
      Map<Integer, FlatVector> constants = new HashMap<>();
      values.forEach(
          (column, value) ->
              constants.put(
                  column,
                  Values.toVector(
                      schema().apply(column).dataType(), Collections.singletonList(value))));
      for (Split files : open(partition).splits(ofFiles)) {
        splits.add(new Part(files, scan.columns(), ofFiles.columns(), constants));
      }
    }
    return splits;
  }

  private Table open(Partition partition) {
    TableReader table = new TableReader(partitions.table());
    Options options =
        table.sparkSource().isPresent()
            ? request.options()
            : new Options(table.options(partition.getSd()));
    StructType stored = new StructType(Arrays.copyOf(schema().fields(), storedColumns()));
    return TableProviders.named(table.provider(partition.getSd()))
        .open(
            new TableRequest(
                List.of(partition.getSd().getLocation()),
                options,
                stored,
                List.of(),
                true,
                request.settings()));
  }

  /** A partition's values, boxed, by position in the schema. */
  private Map<Integer, @Nullable Object> typed(List<String> texts) {
    Map<Integer, @Nullable Object> values = new HashMap<>();
    for (String text : texts) {
      int column = storedColumns() + values.size();
      DataType type = schema().apply(column).dataType();
      VectorBuilder value = VectorBuilder.of(type, 1);
      Bytes bytes = Bytes.of(text);
      if (text.equals(HivePartitions.NULL_VALUE)) {
        value.appendNull();
      } else if (!TextReader.of(type, CastMode.ANSI, request.settings().zone())
          .read(bytes.data(), bytes.start(), bytes.end(), value)) {
        throw new SqlException(
            "CAST_INVALID_INPUT",
            "The partition "
                + texts
                + " of "
                + name()
                + " has a value that is no "
                + type.sql()
                + ".");
      }
      values.put(column, Values.get(type, value.build(), 0));
    }
    return values;
  }

  private record Part(
      Split files, List<Integer> columns, List<Integer> stored, Map<Integer, FlatVector> constants)
      implements Split {
    @Override
    public SplitReader open() {
      SplitReader reader = files.open();
      return new SplitReader() {
        @Override
        public int advance() {
          return reader.advance();
        }

        @Override
        public Vector read(int column, int @Nullable [] rows, int count) {
          FlatVector constant = constants.get(columns.get(column));
          return constant != null
              ? new ConstantVector(constant, count)
              : reader.read(stored.indexOf(columns.get(column)), rows, count);
        }

        @Override
        public void close() {
          reader.close();
        }
      };
    }
  }
}
