package io.enginesql.source.internal.hive;

import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The table properties in which Spark keeps what Hive's own model cannot hold. */
record SparkProperties(Map<String, String> values) {
  static final String PROVIDER = "spark.sql.sources.provider";
  static final String SCHEMA = "spark.sql.sources.schema";
  static final String PARTITION_PROVIDER = "spark.sql.partitionProvider";
  static final String VIEW_SETTING = "view.sqlConfig.";
  static final String VIEW_MODE = "view.schemaMode";

  /** Older metastores keep no longer values. */
  private static final int LONGEST_VALUE = 4000;

  /** A list, kept as its size and a property for each item. */
  enum Items {
    SCHEMA_PARTS(SCHEMA + ".numParts", SCHEMA + ".part."),
    PARTITION_COLUMNS(SCHEMA + ".numPartCols", SCHEMA + ".partCol."),
    VIEW_COLUMNS("view.query.out.numCols", "view.query.out.col."),
    VIEW_NAMESPACE("view.catalogAndNamespace.numParts", "view.catalogAndNamespace.part.");

    private final String size;
    private final String item;

    Items(String size, String item) {
      this.size = size;
      this.item = item;
    }
  }

  /** Whether a property is an engine's own, and so not shown as the user's. */
  static boolean isInternal(String name) {
    return name.startsWith("spark.sql.")
        || name.startsWith("view.")
        || Set.of("comment", "EXTERNAL", "TRANSLATED_TO_EXTERNAL", "transient_lastDdlTime")
            .contains(name);
  }

  List<String> get(Items list) {
    int size = Integer.parseInt(values.getOrDefault(list.size, "0"));
    return IntStream.range(0, size).mapToObj(i -> values.getOrDefault(list.item + i, "")).toList();
  }

  void put(Items list, List<String> items) {
    values.keySet().removeIf(name -> name.equals(list.size) || name.startsWith(list.item));
    for (int i = 0; i < items.size(); i++) {
      values.put(list.item + i, items.get(i));
      values.put(list.size, Integer.toString(i + 1));
    }
  }

  Optional<StructType> schema() {
    String json = values.getOrDefault(SCHEMA, String.join("", get(Items.SCHEMA_PARTS)));
    return json.isEmpty() ? Optional.empty() : Optional.of((StructType) DataType.fromJson(json));
  }

  void putSchema(StructType schema) {
    int[] json = schema.json().codePoints().toArray();
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < json.length; start += LONGEST_VALUE) {
      parts.add(new String(json, start, Math.min(LONGEST_VALUE, json.length - start)));
    }
    values.remove(SCHEMA);
    put(Items.SCHEMA_PARTS, parts);
  }
}
