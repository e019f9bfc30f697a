package io.enginesql.source.internal.file;

import io.enginesql.connector.ColumnStatistics;
import io.enginesql.connector.Domain;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.TableRequest;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.source.internal.file.schema.PartitionValues;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table that the names of its folders hold. */
record Partitioning(StructType columns, ZoneId zone, SqlSettings settings) implements Serializable {
  static Partitioning of(TableRequest request, List<DataFile> files) {
    SqlSettings settings = request.settings();
    StructType given = request.schema() == null ? new StructType() : request.schema();
    Partitioning found =
        new Partitioning(
            new StructType(), ValueFormats.zone(request.options(), settings), settings);
    for (String name :
        request.partitionColumns().isEmpty()
            ? discover(files, settings)
            : request.partitionColumns()) {
      int index = Schemas.indexOf(given, name, settings);
      if (index < 0 && request.declared() && request.schema() != null) {
        continue;
      }
      StructField column =
          index >= 0
              ? given.apply(index)
              : DataTypes.createStructField(name, found.infer(name, files, request), true);
      found = new Partitioning(found.columns.add(column), found.zone, settings);
    }
    return found;
  }

  private static List<String> discover(List<DataFile> files, SqlSettings settings) {
    if (files.isEmpty()) {
      return List.of();
    }
    DataFile first = files.get(0);
    String names = String.join("/", first.partition().keySet());
    for (DataFile file : files) {
      if (!settings.sameName(names, String.join("/", file.partition().keySet()))) {
        throw new AnalysisException(
            "CONFLICTING_PARTITION_COLUMN_NAMES",
            first.path()
                + " is partitioned by "
                + first.partition().keySet()
                + ", but "
                + file.path()
                + " by "
                + file.partition().keySet()
                + ". Read them apart, or set the option recursiveFileLookup to ignore the"
                + " folders.");
      }
    }
    return List.copyOf(first.partition().keySet());
  }

  private DataType infer(String name, List<DataFile> files, TableRequest request) {
    if (!settings.get(Settings.INFER_PARTITION_TYPES)) {
      return DataTypes.StringType;
    }
    Set<String> texts = new HashSet<>();
    for (DataFile file : files) {
      String text = text(file, name);
      if (text != null) {
        texts.add(text);
      }
    }
    return PartitionValues.infer(texts, request.options().flag("auto", false), settings);
  }

  boolean isEmpty() {
    return columns.isEmpty();
  }

  boolean contains(String name) {
    return !isEmpty() && Schemas.indexOf(columns, name, settings) >= 0;
  }

  StructType without(StructType schema) {
    return new StructType(
        Stream.of(schema.fields())
            .filter(field -> !contains(field.name()))
            .toArray(StructField[]::new));
  }

  /** These columns after the stored ones. One that the files store as well keeps its place. */
  StructType addedTo(StructType stored) {
    List<StructField> fields = new ArrayList<>(Arrays.asList(stored.fields()));
    for (StructField column : columns.fields()) {
      int index = Schemas.indexOf(stored, column.name(), settings);
      if (index < 0) {
        fields.add(column);
      } else {
        fields.set(index, column);
      }
    }
    return DataTypes.createStructType(fields);
  }

  FlatVector value(DataFile file, StructField column) {
    String text = text(file, column.name());
    FlatVector value = PartitionValues.parse(text, column.dataType(), zone);
    if (value == null) {
      throw new SqlException(
          "INVALID_PARTITION_VALUE",
          "The folder of "
              + file.path()
              + " gives '"
              + text
              + "' for `"
              + column.name()
              + "`, which is not a value of "
              + column.dataType().sql()
              + ".");
    }
    return value;
  }

  boolean mayMatch(DataFile file, StructType schema, ScanRequest request) {
    Map<Integer, @Nullable Object> values = new HashMap<>();
    for (StructField column : columns.fields()) {
      values.put(
          schema.fieldIndex(column.name()), Values.get(column.dataType(), value(file, column), 0));
    }
    for (Domain domain : request.domains()) {
      Object value = values.get(domain.column());
      if (values.containsKey(domain.column())
          && (value == null || !domain.overlaps(value, value))) {
        return false;
      }
    }
    return request.partitionFilter().mayMatch(values);
  }

  ColumnStatistics statistics(List<DataFile> files, StructField column) {
    TreeSet<Object> values = new TreeSet<>(Values::compare);
    double nulls = 0;
    for (DataFile file : files) {
      Object value = Values.get(column.dataType(), value(file, column), 0);
      if (value == null) {
        nulls++;
      } else {
        values.add(value);
      }
    }
    return values.isEmpty()
        ? ColumnStatistics.UNKNOWN
        : new ColumnStatistics(values.first(), values.last(), values.size(), nulls / files.size());
  }

  private @Nullable String text(DataFile file, String name) {
    for (Map.Entry<String, @Nullable String> entry : file.partition().entrySet()) {
      if (settings.sameName(entry.getKey(), name)) {
        return entry.getValue();
      }
    }
    throw new SqlException(
        "CONFLICTING_DIRECTORY_STRUCTURES",
        file.path() + " lies in no folder for the partition column `" + name + "`.");
  }
}
