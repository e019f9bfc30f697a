package io.enginesql.source.internal.hive;

import io.enginesql.connector.Options;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.connector.internal.catalog.TableDefinition.Storage;
import io.enginesql.connector.internal.catalog.TableDefinition.View;
import io.enginesql.core.AnalysisException;
import io.enginesql.source.internal.hive.SparkProperties.Items;
import io.enginesql.source.internal.hive.runtime.HiveClasses;
import io.enginesql.types.DataType;
import io.enginesql.types.Metadata;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.hive.metastore.api.FieldSchema;
import org.apache.hadoop.hive.metastore.api.StorageDescriptor;
import org.apache.hadoop.hive.metastore.api.Table;

/** Makes sense of a table of the metastore, whether Hive or Spark defined it. */
record TableReader(Table table) {
  /** Ends the location that stands in where Hive needs one, and the table has none or another. */
  static final String PLACEHOLDER = "-__PLACEHOLDER__";

  private static final List<String> TEXT_PROPERTIES =
      List.of(
          "serialization.",
          "skip.",
          "field.",
          "escape.",
          "timestamp.",
          "collection.",
          "mapkey.",
          "line.",
          "hive.lazysimple.");

  ObjectName name() {
    return new ObjectName(table.getDbName(), table.getTableName());
  }

  private SparkProperties spark() {
    return new SparkProperties(table.getParameters());
  }

  private boolean flag(String property) {
    return Boolean.parseBoolean(table.getParameters().get(property));
  }

  boolean isTransactional() {
    return flag("transactional");
  }

  boolean isView() {
    return "VIRTUAL_VIEW".equals(table.getTableType());
  }

  /** The source that Spark reads the table with, unless that is one of Hive's SerDes. */
  Optional<String> sparkSource() {
    return Optional.ofNullable(table.getParameters().get(SparkProperties.PROVIDER))
        .map(name -> name.toLowerCase(Locale.ROOT))
        .filter(name -> !name.equals("hive"));
  }

  boolean listsPartitions() {
    return table.getPartitionKeysSize() > 0
        && (sparkSource().isEmpty()
            || "catalog".equals(table.getParameters().get(SparkProperties.PARTITION_PROVIDER)));
  }

  boolean isBucketed() {
    return table.getSd().getNumBuckets() > 0
        || table.getParameters().containsKey(SparkProperties.SCHEMA + ".numBuckets");
  }

  /** Refuses a table whose files are not simply its rows in a format that we read. */
  void requireSupported() {
    if (isTransactional()) {
      throw unsupported("is transactional");
    }
    for (String property : List.of("storage_handler", "table_type")) {
      if (table.getParameters().containsKey(property)) {
        throw unsupported("is kept by " + table.getParameters().get(property));
      }
    }
    if (table.getSd().isStoredAsSubDirectories()) {
      throw unsupported("is stored as directories of skewed values");
    }
  }

  AnalysisException unsupported(String fact) {
    return new AnalysisException(
        "UNSUPPORTED_FEATURE.TABLE_OPERATION", name() + " " + fact + ", which is not supported.");
  }

  /** The source that reads the table's files, or a partition's. */
  String provider(StorageDescriptor storage) {
    return sparkSource().or(() -> classes(storage).ownProvider()).orElse("hive");
  }

  static HiveClasses classes(StorageDescriptor storage) {
    return new HiveClasses(
        Objects.toString(storage.getSerdeInfo().getSerializationLib(), ""),
        Objects.toString(storage.getInputFormat(), ""),
        Objects.toString(storage.getOutputFormat(), ""));
  }

  /** The options of that source. */
  Map<String, String> options(StorageDescriptor storage) {
    Map<String, String> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (sparkSource().isEmpty() && provider(storage).equals("hive")) {
      // As in Hive, a SerDe sees the table's properties as well as its own.
      options.putAll(storage.getSerdeInfo().getParameters());
      options.putAll(userProperties());
      HiveClasses classes = classes(storage);
      options.put("serde", classes.serde());
      options.put("inputFormat", classes.inputFormat());
      options.put("outputFormat", classes.outputFormat());
    } else if (provider(storage).equals("textfile")) {
      options.putAll(storage.getSerdeInfo().getParameters());
      table
          .getParameters()
          .forEach(
              (name, value) -> {
                if (TEXT_PROPERTIES.stream().anyMatch(name::startsWith)) {
                  options.put(name, value);
                }
              });
    } else if (sparkSource().isPresent()) {
      options.putAll(table.getSd().getSerdeInfo().getParameters());
      options.remove("serialization.format");
    }
    options.remove("path");
    return options;
  }

  private Map<String, String> userProperties() {
    Map<String, String> properties = new TreeMap<>(table.getParameters());
    properties
        .keySet()
        .removeIf(
            name ->
                SparkProperties.isInternal(name)
                    || HiveStatistics.isFigure(name)
                    || name.startsWith("engine."));
    return properties;
  }

  TableDefinition definition() {
    Map<String, String> properties = new TreeMap<>(table.getParameters());
    properties
        .keySet()
        .removeIf(name -> SparkProperties.isInternal(name) || HiveStatistics.isFigure(name));
    StructType schema = schema();
    properties.putAll(new HiveStatistics(table.getParameters()).notes(schema));
    return new TableDefinition(
        name(),
        schema,
        isView() ? view(schema) : storage(schema),
        table.getParameters().get("comment"),
        properties,
        table.getCreateTime() * 1000L);
  }

  /**
   * Spark's copy has the case of names and more types, but is stale once Hive has altered the
   * table.
   */
  private StructType schema() {
    Optional<StructType> recorded = spark().schema();
    List<FieldSchema> columns =
        Stream.concat(table.getSd().getCols().stream(), table.getPartitionKeys().stream()).toList();
    if (recorded.isPresent()
        && (sparkSource().isPresent() || columns.isEmpty() || agree(recorded.get(), columns))) {
      return recorded.get();
    }
    StructType schema = new StructType();
    for (FieldSchema column : columns) {
      StructField field =
          new StructField(
              column.getName(), DataType.fromDDL(column.getType()), true, Metadata.empty());
      schema =
          schema.add(column.getComment() == null ? field : field.withComment(column.getComment()));
    }
    return schema;
  }

  private static boolean agree(StructType schema, List<FieldSchema> columns) {
    return schema.size() == columns.size()
        && IntStream.range(0, columns.size())
            .allMatch(
                i ->
                    schema.apply(i).name().equalsIgnoreCase(columns.get(i).getName())
                        && plain(schema.apply(i).dataType().catalogString())
                            .equals(plain(columns.get(i).getType())));
  }

  private static String plain(String type) {
    return type.toLowerCase(Locale.ROOT).replaceAll("(var)?char\\(\\d+\\)", "string");
  }

  private Storage storage(StructType schema) {
    StorageDescriptor storage = table.getSd();
    String location = storage.getLocation();
    if (location == null || location.endsWith(PLACEHOLDER)) {
      location = new Options(storage.getSerdeInfo().getParameters()).get("path");
    }
    // Hive 4 turns a managed table without transactions into an external one that owns its files.
    boolean managed =
        flag("TRANSLATED_TO_EXTERNAL")
            ? flag("external.table.purge")
            : "MANAGED_TABLE".equals(table.getTableType()) && !flag("EXTERNAL");
    int partitionColumns =
        Math.max(table.getPartitionKeysSize(), spark().get(Items.PARTITION_COLUMNS).size());
    return new Storage(
        provider(storage),
        location,
        managed && location != null,
        options(storage),
        Stream.of(schema.fieldNames()).skip(schema.size() - partitionColumns).toList());
  }

  private View view(StructType schema) {
    List<String> namespace = spark().get(Items.VIEW_NAMESPACE);
    List<String> columns = spark().get(Items.VIEW_COLUMNS);
    Map<String, String> settings = new TreeMap<>();
    table
        .getParameters()
        .forEach(
            (name, value) -> {
              if (name.startsWith(SparkProperties.VIEW_SETTING)) {
                settings.put(name.substring(SparkProperties.VIEW_SETTING.length()), value);
              }
            });
    return new View(
        Objects.requireNonNullElse(table.getViewExpandedText(), table.getViewOriginalText()),
        namespace.size() == 2 ? namespace.get(1) : table.getDbName(),
        columns.isEmpty() ? List.of(schema.fieldNames()) : columns,
        settings,
        table.getParameters().getOrDefault(SparkProperties.VIEW_MODE, "COMPENSATION"));
  }
}
