package io.enginesql.source.internal.hive;

import io.enginesql.connector.Options;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.connector.internal.catalog.TableDefinition.Storage;
import io.enginesql.connector.internal.catalog.TableDefinition.View;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.source.internal.hive.SparkProperties.Items;
import io.enginesql.source.internal.hive.runtime.HiveClasses;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.hive.metastore.api.FieldSchema;
import org.apache.hadoop.hive.metastore.api.SerDeInfo;
import org.apache.hadoop.hive.metastore.api.StorageDescriptor;
import org.apache.hadoop.hive.metastore.api.Table;

/**
 * Records a definition as Spark does: for Spark always, and for Hive if it knows the format and the
 * types.
 */
record TableWriter(TableDefinition definition, SqlSettings settings) {
  private static final Set<TypeKind> NOT_IN_HIVE =
      Set.of(
          TypeKind.NULL,
          TypeKind.TIME,
          TypeKind.TIMESTAMP_NTZ,
          TypeKind.YEAR_MONTH_INTERVAL,
          TypeKind.DAY_TIME_INTERVAL,
          TypeKind.CALENDAR_INTERVAL);

  Table create(String owner, String databaseLocation) {
    Table table = new Table();
    table.setOwner(owner);
    table.setParameters(new HashMap<>(Map.of("spark.sql.create.version", "4.3.0")));
    StorageDescriptor storage = new StorageDescriptor();
    storage.setNumBuckets(-1);
    storage.setSerdeInfo(new SerDeInfo());
    storage.getSerdeInfo().setParameters(new HashMap<>());
    table.setSd(storage);
    if (definition.content() instanceof Storage content) {
      table.setTableType(content.managed() ? "MANAGED_TABLE" : "EXTERNAL_TABLE");
      storage.setLocation(
          FilePaths.child(databaseLocation, definition.name().name() + TableReader.PLACEHOLDER));
      writeStorage(table, content);
      // Spark too calls a table that Hive cannot read a sequence file.
      HiveClasses classes =
          classes(content).filter(known -> hiveKnowsColumns()).orElse(HiveClasses.SEQUENCEFILE);
      storage.getSerdeInfo().setSerializationLib(classes.serde());
      storage.setInputFormat(classes.inputFormat());
      storage.setOutputFormat(classes.outputFormat());
      if (!List.of("textfile", "hive").contains(content.provider())) {
        table.getParameters().put(SparkProperties.PROVIDER, content.provider());
        table.getParameters().put(SparkProperties.PARTITION_PROVIDER, "catalog");
      }
    } else {
      table.setTableType("VIRTUAL_VIEW");
      writeView(table, (View) definition.content());
    }
    writeSchema(table);
    writeRest(table);
    return table;
  }

  private static Optional<HiveClasses> classes(Storage content) {
    return content.provider().equals("hive")
        ? Optional.of(HiveClasses.of(new Options(content.options())))
        : HiveClasses.ofProvider(content.provider());
  }

  /** Changes only what differs, so that what we do not understand stays as it is. */
  void alter(Table table, TableDefinition old) {
    if (old.content() instanceof Storage before && !before.equals(definition.content())) {
      Storage after = definition.storage();
      if (!after.provider().equals(before.provider())
          || !after.partitionColumns().equals(before.partitionColumns())
          || (!before.partitionColumns().isEmpty()
              && !Objects.equals(before.location(), after.location()))) {
        throw new TableReader(table)
            .unsupported("would change its format, its partition columns or their folder");
      }
      writeStorage(table, after);
    } else if (definition.content() instanceof View view) {
      writeView(table, view);
    }
    if (!old.schema().equals(definition.schema())) {
      writeSchema(table);
    }
    table.getParameters().keySet().removeAll(old.properties().keySet());
    new HiveStatistics(table.getParameters()).update(old, definition);
    writeRest(table);
  }

  private void writeRest(Table table) {
    table.setDbName(definition.name().database());
    table.setTableName(definition.name().name());
    table.getParameters().putAll(definition.properties());
    table.getParameters().keySet().removeIf(HiveStatistics::isNote);
    table.getParameters().compute("comment", (name, old) -> definition.comment());
  }

  private void writeStorage(Table table, Storage content) {
    Map<String, String> options = new HashMap<>(content.options());
    if (List.of("textfile", "hive").contains(content.provider())) {
      options
          .keySet()
          .removeIf(name -> HiveClasses.OPTIONS.stream().anyMatch(name::equalsIgnoreCase));
      options.entrySet().removeAll(definition.properties().entrySet());
    }
    String location = content.location();
    if (location != null) {
      table.getSd().setLocation(FileSystem.of(location, settings.values()).qualified(location));
      options.put("path", table.getSd().getLocation());
    }
    table.getSd().getSerdeInfo().getParameters().putAll(options);
    if (!content.managed()) {
      table.setTableType("EXTERNAL_TABLE");
      table.getParameters().put("EXTERNAL", "TRUE");
      table.getParameters().remove("TRANSLATED_TO_EXTERNAL");
    }
  }

  private void writeView(Table table, View view) {
    table.setViewOriginalText(view.text());
    table.setViewExpandedText(view.text());
    SparkProperties spark = new SparkProperties(table.getParameters());
    spark.put(Items.VIEW_COLUMNS, view.queryColumns());
    spark.put(Items.VIEW_NAMESPACE, List.of(ObjectName.CATALOG, view.database()));
    spark.values().keySet().removeIf(name -> name.startsWith(SparkProperties.VIEW_SETTING));
    view.settings()
        .forEach((name, value) -> spark.values().put(SparkProperties.VIEW_SETTING + name, value));
    spark.values().put(SparkProperties.VIEW_MODE, view.schemaBinding());
  }

  private void writeSchema(Table table) {
    List<String> partitionColumns =
        definition.isView() ? List.of() : definition.storage().partitionColumns();
    SparkProperties spark = new SparkProperties(table.getParameters());
    spark.putSchema(definition.schema());
    spark.put(Items.PARTITION_COLUMNS, partitionColumns);
    List<FieldSchema> columns =
        Stream.of(definition.schema().fields())
            .map(
                field ->
                    new FieldSchema(
                        field.name().toLowerCase(Locale.ROOT),
                        field.dataType().catalogString(),
                        field.getComment().orNull()))
            .toList();
    int stored = columns.size() - partitionColumns.size();
    table.setPartitionKeys(new ArrayList<>(columns.subList(stored, columns.size())));
    boolean hiveKnowsFormat =
        new TableReader(table).sparkSource().isEmpty()
            || TableReader.classes(table.getSd()).ownProvider().isPresent();
    if (hiveKnowsColumns() && (definition.isView() || hiveKnowsFormat)) {
      table.getSd().setCols(new ArrayList<>(columns.subList(0, stored)));
    } else if (definition.isView()) {
      table.getSd().setCols(new ArrayList<>());
    } else if (spark.values().containsKey(SparkProperties.PROVIDER)) {
      table
          .getSd()
          .setCols(new ArrayList<>(List.of(new FieldSchema("col", "array<string>", null))));
    } else {
      throw new AnalysisException(
          "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
          "Hive cannot describe the columns of "
              + definition.name()
              + ": "
              + definition.schema().toDDL());
    }
  }

  private boolean hiveKnowsColumns() {
    return Stream.of(definition.schema().fieldNames()).allMatch(name -> name.matches("[^,:;.]+"))
        && !Types.contains(definition.schema(), type -> NOT_IN_HIVE.contains(type.kind()));
  }
}
