package io.enginesql.source.internal.file.write;

import io.enginesql.connector.Options;
import io.enginesql.connector.WriteRequest;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.schema.PartitionNames;
import io.enginesql.source.internal.file.schema.PartitionValues;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.FlatVector;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a write become folders, and which the files store.
 *
 * @param keys the positions of the partition columns, outermost first
 */
record PartitionLayout(StructType schema, List<Integer> keys, Options options, SqlSettings settings)
    implements Serializable {

  static PartitionLayout of(WriteRequest request) {
    StructType schema = request.schema();
    List<Integer> keys = new ArrayList<>();
    for (String name : request.partitionColumns()) {
      int key = Schemas.indexOf(schema, name, request.settings());
      if (key < 0) {
        throw new AnalysisException(
            "PARTITION_COLUMN_NOT_FOUND_IN_SCHEMA",
            "There is no column `"
                + name
                + "` to partition by."
                + Suggestions.didYouMean(name, List.of(schema.fieldNames())));
      }
      if (keys.contains(key)) {
        throw new AnalysisException(
            "COLUMN_ALREADY_EXISTS", "`" + name + "` is named twice as a partition column.");
      }
      DataType type = schema.apply(key).dataType();
      if (type.kind().isNested() || type.kind() == TypeKind.CALENDAR_INTERVAL) {
        throw new AnalysisException(
            "INVALID_PARTITION_COLUMN_DATA_TYPE",
            "`" + name + "` is " + type.sql() + ", which a folder's name cannot hold.");
      }
      keys.add(key);
    }
    if (keys.size() == schema.size()) {
      throw new AnalysisException(
          keys.isEmpty()
              ? "EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE"
              : "ALL_PARTITION_COLUMNS_NOT_ALLOWED",
          "The files would have no column. At least one must not be a partition column.");
    }
    return new PartitionLayout(schema, keys, request.options(), request.settings());
  }

  List<String> columns() {
    return keys.stream().map(key -> schema.apply(key).name()).toList();
  }

  boolean hasColumns(List<String> names) {
    List<String> columns = columns();
    return names.size() == columns.size()
        && IntStream.range(0, names.size())
            .allMatch(i -> settings.sameName(names.get(i), columns.get(i)));
  }

  int[] storedPositions() {
    return IntStream.range(0, schema.size()).filter(column -> !keys.contains(column)).toArray();
  }

  StructType stored() {
    return new StructType(
        Arrays.stream(storedPositions()).mapToObj(schema::apply).toArray(StructField[]::new));
  }

  /** The folders of a row, with a slash after each. */
  String folder(FlatVector[] keyColumns, int row) {
    StringBuilder folder = new StringBuilder();
    for (int i = 0; i < keyColumns.length; i++) {
      StructField field = schema.apply(keys.get(i));
      String text = PartitionValues.print(field, keyColumns[i], row, options, settings);
      folder.append(PartitionNames.folder(field.name(), text)).append('/');
    }
    return folder.toString();
  }

  /** The partitions that have the given values, with a star for a column that is free. */
  String pattern(Map<String, @Nullable String> values) {
    List<String> columns = columns();
    String[] folders = new String[columns.size()];
    Arrays.fill(folders, "*");
    int depth = 0;
    for (Map.Entry<String, @Nullable String> entry : values.entrySet()) {
      int index = Schemas.indexOf(columns, entry.getKey(), settings);
      if (index < 0) {
        throw new AnalysisException(
            "NON_PARTITION_COLUMN", "`" + entry.getKey() + "` is not a partition column.");
      }
      folders[index] = PartitionNames.folder(columns.get(index), entry.getValue());
      depth = Math.max(depth, index + 1);
    }
    return String.join("/", Arrays.copyOf(folders, depth));
  }
}
