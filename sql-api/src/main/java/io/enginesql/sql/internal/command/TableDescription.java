package io.enginesql.sql.internal.command;

import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.ParseException;
import io.enginesql.core.internal.Json;
import io.enginesql.parser.internal.statement.PartitionSpec;
import io.enginesql.parser.internal.statement.ShowCommand;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.command.table.ColumnDefinitions;
import io.enginesql.sql.internal.command.table.Partitions;
import io.enginesql.sql.internal.command.table.Statistics;
import io.enginesql.sql.internal.command.table.TableProperties;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** DESCRIBE of a table, a view, a partition or a column. */
record TableDescription(SessionState session, TableDefinition table) {
  static Result columns(StructType schema) {
    Result result = Result.ofStrings("col_name", "data_type", "comment");
    Stream.of(schema.fields()).forEach(field -> addColumn(result, field));
    return result;
  }

  Result describe(ShowCommand.DescribeTable describe) {
    if (describe.asJson() && !describe.extended()) {
      throw new AnalysisException("DESCRIBE_JSON_NOT_EXTENDED", "AS JSON needs DESCRIBE EXTENDED.");
    }
    if (!describe.column().isEmpty()) {
      if (describe.asJson() || !describe.partition().isEmpty()) {
        throw new ParseException(
            "UNSUPPORTED_FEATURE.DESC_TABLE_COLUMN_" + (describe.asJson() ? "JSON" : "PARTITION"),
            "A column is described without PARTITION and AS JSON.");
      }
      return column(describe.column(), describe.extended());
    }
    TableFacts partition = describe.partition().isEmpty() ? null : partition(describe.partition());
    if (describe.asJson()) {
      return Result.ofStrings("json_metadata").add(json(partition));
    }
    Result result = columns(table.schema());
    if (!table.isView()) {
      addColumns(result, "# Partition Information", table.storage().partitionColumns());
      addColumns(
          result,
          "# Clustering Information",
          TableProperties.clusterBy(table).stream()
              .filter(List.of(table.schema().fieldNames())::contains)
              .toList());
    }
    if (describe.extended() && partition != null) {
      Map<String, String> details = names();
      details.remove("Catalog");
      details.putAll(partition.texts());
      addSection(result, "# Detailed Partition Information", details);
      addSection(result, "# Storage Information", facts().ofStorage().texts());
    } else if (describe.extended() && !table.name().isTemporary()) {
      Map<String, String> details = details();
      details.remove("Partition Columns");
      addSection(result, "# Detailed Table Information", details);
    }
    addDefaults(result);
    return result;
  }

  /** The text of SHOW TABLE EXTENDED. */
  String information(PartitionSpec partition) {
    StringBuilder text = new StringBuilder();
    (partition.isEmpty() ? details() : partition(partition).texts())
        .forEach((label, value) -> text.append(label).append(": ").append(value).append('\n'));
    return partition.isEmpty()
        ? text + "Schema: " + table.schema().treeString() + "\n"
        : text.toString();
  }

  private Result column(List<String> written, boolean extended) {
    List<String> path = withoutQualifier(written);
    StructField field =
        table
            .schema()
            .apply(new ColumnDefinitions(session).require(table, path.get(0), "COLUMN_NOT_FOUND"));
    if (path.size() > 1) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "DESCRIBE takes a column, not the nested field `" + String.join(".", path) + "`.");
    }
    Result result =
        Result.ofStrings("info_name", "info_value")
            .add("col_name", path.get(0))
            .add("data_type", field.dataType().catalogString())
            .add("comment", field.getComment().getOrElse(() -> "NULL"));
    if (extended) {
      Map<String, String> figures = Statistics.ofColumn(table, field.name());
      Statistics.COLUMN_FIGURES.forEach(
          figure -> result.add(figure, figures.getOrDefault(figure, "NULL")));
      ColumnDefinitions.defaultText(field)
          .filter(text -> !table.isView())
          .ifPresent(text -> result.add("default", text));
    }
    return result;
  }

  private List<String> withoutQualifier(List<String> path) {
    List<String> name = table.name().parts();
    for (int length = Math.min(name.size(), path.size() - 1); length > 0; length--) {
      if (String.join(".", path.subList(0, length))
          .equalsIgnoreCase(String.join(".", name.subList(name.size() - length, name.size())))) {
        return path.subList(length, path.size());
      }
    }
    return path;
  }

  private TableFacts partition(PartitionSpec spec) {
    if (table.isView()) {
      throw new AnalysisException(
          "FORBIDDEN_OPERATION", "`" + table.name().name() + "` is a view, and has no partitions.");
    }
    Partitions partitions = new Partitions(session, table, table.storage());
    String folder = partitions.existing(spec);
    return facts().ofPartition(folder, partitions.location(folder));
  }

  private String json(@Nullable TableFacts partition) {
    ObjectName name = table.name();
    Map<String, Object> tree =
        name.isTemporary()
            ? Json.object("table_name", name.name())
            : Json.object(
                "table_name",
                name.name(),
                "catalog_name",
                ObjectName.CATALOG,
                "namespace",
                List.of(name.database()),
                "schema_name",
                name.database());
    tree.put("columns", DescribedTypes.fields(table.schema()));
    tree.putAll(facts().ofTable().trees());
    if (partition != null) {
      tree.putAll(partition.trees());
    }
    return Json.write(tree, false);
  }

  private TableFacts facts() {
    return new TableFacts(table, session.settings());
  }

  private Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    if (!table.name().isTemporary()) {
      names.put("Catalog", ObjectName.CATALOG);
      names.put("Database", table.name().database());
    }
    names.put("Table", table.name().name());
    return names;
  }

  private Map<String, String> details() {
    Map<String, String> details = names();
    details.putAll(facts().ofTable().texts());
    return details;
  }

  private void addColumns(Result result, String heading, List<String> names) {
    if (!names.isEmpty()) {
      result.add(heading, "", "").add("# col_name", "data_type", "comment");
      names.forEach(name -> addColumn(result, table.schema().apply(name)));
    }
  }

  private void addDefaults(Result result) {
    List<StructField> fields =
        Stream.of(table.schema().fields())
            .filter(field -> ColumnDefinitions.defaultText(field).isPresent())
            .toList();
    if (!fields.isEmpty() && !table.isView()) {
      addSection(result, "# Column Default Values", Map.of());
      fields.forEach(
          field ->
              result.add(
                  field.name(),
                  field.dataType().simpleString(),
                  ColumnDefinitions.defaultText(field).orElseThrow()));
    }
  }

  private static void addColumn(Result result, StructField field) {
    result.add(field.name(), field.dataType().simpleString(), field.getComment().orNull());
  }

  private static void addSection(Result result, String heading, Map<String, String> facts) {
    result.add("", "", "").add(heading, "", "");
    facts.forEach((label, value) -> result.add(label, value, ""));
  }
}
