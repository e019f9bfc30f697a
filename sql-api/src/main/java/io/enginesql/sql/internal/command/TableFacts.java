package io.enginesql.sql.internal.command;

import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Secrets;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.sql.internal.command.table.Folders;
import io.enginesql.sql.internal.command.table.Partitions;
import io.enginesql.sql.internal.command.table.SqlText;
import io.enginesql.sql.internal.command.table.Statistics;
import io.enginesql.sql.internal.command.table.TableProperties;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What DESCRIBE EXTENDED says of a table or partition: facts in order, each as text and as JSON.
 */
final class TableFacts {
  private final TableDefinition table;
  private final SqlSettings settings;
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<String, Object> trees = new LinkedHashMap<>();

  TableFacts(TableDefinition table, SqlSettings settings) {
    this.table = table;
    this.settings = settings;
  }

  Map<String, String> texts() {
    return texts;
  }

  Map<String, Object> trees() {
    return trees;
  }

  TableFacts ofTable() {
    created();
    add("Type", table.isView() ? "VIEW" : table.storage().managed() ? "MANAGED" : "EXTERNAL");
    if (!table.isView()) {
      add("Provider", table.storage().provider());
      buckets();
    }
    add("Comment", table.comment());
    if (table.content() instanceof TableDefinition.View view && !view.text().isEmpty()) {
      add("View Text", view.text());
      add("View Original Text", table.name().isTemporary() ? null : view.text());
      add("View Schema Mode", view.schemaBinding());
      add("View Catalog and Namespace", ObjectName.CATALOG + "." + view.database());
      addNames("View Query Output Columns", view.queryColumns());
    }
    addEntries("Table Properties", TableProperties.shown(table));
    if (table.content() instanceof TableDefinition.Storage storage) {
      size("Statistics", "");
      files(storage.location());
      add("Partition Provider", storage.partitionColumns().isEmpty() ? null : "Catalog");
      addNames("Partition Columns", storage.partitionColumns());
    }
    return this;
  }

  TableFacts ofPartition(String folder, String location) {
    Map<String, String> values = new LinkedHashMap<>();
    Partitions.parse(folder).forEach((column, value) -> values.put(column, String.valueOf(value)));
    addEntries("Partition Values", values);
    files(location);
    size("Partition Statistics", folder);
    return this;
  }

  TableFacts ofStorage() {
    buckets();
    files(table.storage().location());
    return this;
  }

  private void created() {
    if (table.created() > 0) {
      Instant time = Instant.ofEpochMilli(table.created()).truncatedTo(ChronoUnit.SECONDS);
      put(
          "Created Time",
          DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss zzz yyyy", Locale.US)
              .format(time.atZone(settings.zone())),
          time.toString());
    }
  }

  private void buckets() {
    TableProperties.buckets(table)
        .ifPresent(
            buckets -> {
              put("Num Buckets", Integer.toString(buckets.count()), (long) buckets.count());
              addNames("Bucket Columns", buckets.columns());
              addNames("Sort Columns", buckets.sortedBy());
            });
  }

  private void files(@Nullable String location) {
    add("Location", location == null ? null : Folders.withScheme(location));
    addEntries("Storage Properties", Secrets.shown(table.storage().options()));
  }

  private void size(String label, String folder) {
    Statistics.size(table, folder)
        .ifPresent(
            size ->
                put(
                    label,
                    size.number("size_in_bytes")
                        + " bytes"
                        + (size.values().get("num_rows") == null
                            ? ""
                            : ", " + size.number("num_rows") + " rows"),
                    size.values()));
  }

  private void add(String label, @Nullable String text) {
    if (text != null) {
      put(label, text, text);
    }
  }

  private void addNames(String label, List<String> names) {
    if (!names.isEmpty()) {
      put(label, Lists.map(names, SqlText::quoted).toString(), names);
    }
  }

  private void addEntries(String label, Map<String, String> entries) {
    if (!entries.isEmpty()) {
      put(label, entries.entrySet().toString(), entries);
    }
  }

  private void put(String label, String text, Object tree) {
    texts.put(label, text);
    trees.put(label.toLowerCase(Locale.ROOT).replace(' ', '_'), tree);
  }
}
