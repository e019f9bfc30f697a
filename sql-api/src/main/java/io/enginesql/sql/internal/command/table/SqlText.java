package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Secrets;
import io.enginesql.parser.internal.statement.FunctionCommand;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StringType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells definitions as SQL that parses back to them. */
public final class SqlText {
  private SqlText() {}

  public static String string(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  public static String name(List<String> parts) {
    return String.join(".", Lists.map(parts, Types::quoteIfNeeded));
  }

  public static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  public static String createTable(TableDefinition table) {
    TableDefinition.Storage storage = table.storage();
    List<String> lines = new ArrayList<>();
    lines.add(
        "CREATE TABLE "
            + name(table.name().parts())
            + " "
            + block(Lists.map(List.of(table.schema().fields()), SqlText::column)));
    lines.add("USING " + storage.provider());
    addEntries(lines, "OPTIONS", Secrets.shown(storage.options()));
    addList(lines, "PARTITIONED BY", Lists.map(storage.partitionColumns(), Types::quoteIfNeeded));
    addList(lines, "CLUSTER BY", TableProperties.clusterBy(table));
    TableProperties.buckets(table)
        .ifPresent(
            buckets -> {
              addList(lines, "CLUSTERED BY", Lists.map(buckets.columns(), Types::quoteIfNeeded));
              addList(lines, "SORTED BY", Lists.map(buckets.sortedBy(), Types::quoteIfNeeded));
              lines.add("INTO " + buckets.count() + " BUCKETS");
            });
    if (table.comment() != null) {
      lines.add("COMMENT " + string(table.comment()));
    }
    if (!storage.managed() && storage.location() != null) {
      lines.add("LOCATION " + string(Folders.withScheme(storage.location())));
    }
    addEntries(lines, "TBLPROPERTIES", TableProperties.shown(table));
    return String.join("\n", lines) + "\n";
  }

  public static String createView(TableDefinition table, TableDefinition.View view) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "CREATE VIEW "
            + name(List.of(table.name().database(), table.name().name()))
            + " "
            + block(
                Lists.map(
                    List.of(table.schema().fields()),
                    field ->
                        Types.quoteIfNeeded(field.name()) + comment(field.getComment().orNull()))));
    if (table.comment() != null) {
      lines.add("COMMENT " + string(table.comment()));
    }
    addEntries(lines, "TBLPROPERTIES", TableProperties.shown(table));
    lines.add("WITH SCHEMA " + view.schemaBinding());
    lines.add("AS " + view.text());
    return String.join("\n", lines) + "\n";
  }

  /** The result type is spelt out, so that it stays as it was found at creation. */
  public static String createFunction(
      String name, FunctionCommand.CreateFromSql create, DataType result) {
    List<String> parameters =
        Lists.map(
            create.parameters(),
            parameter ->
                quoted(parameter.name())
                    + " "
                    + parameter.type().sql()
                    + (parameter.defaultValue() == null
                        ? ""
                        : " DEFAULT " + parameter.defaultValue().text())
                    + comment(parameter.comment()));
    String returns =
        !create.returnsTable()
            ? result.sql()
            : "TABLE ("
                + String.join(
                    ", ",
                    Lists.map(
                        List.of(((StructType) result).fields()),
                        field ->
                            quoted(field.name())
                                + " "
                                + field.dataType().sql()
                                + comment(field.getComment().orNull())))
                + ")";
    return "CREATE FUNCTION "
        + quoted(name)
        + "("
        + String.join(", ", parameters)
        + ") RETURNS "
        + returns
        + comment(create.comment())
        + (create.deterministic() == null
            ? ""
            : create.deterministic() ? " DETERMINISTIC" : " NOT DETERMINISTIC")
        + (create.dataAccess() == null ? "" : " " + create.dataAccess())
        + " RETURN "
        + create.bodyText();
  }

  public static String createFunction(String name, String className, List<String> jars) {
    return "CREATE FUNCTION "
        + quoted(name)
        + " AS "
        + string(className)
        + (jars.isEmpty()
            ? ""
            : " USING " + String.join(", ", Lists.map(jars, jar -> "JAR " + string(jar))));
  }

  private static String column(StructField field) {
    return Types.quoteIfNeeded(field.name())
        + " "
        + type(field.dataType())
        + (field.nullable() ? "" : " NOT NULL")
        + ColumnDefinitions.defaultText(field).map(text -> " DEFAULT " + text).orElse("")
        + comment(field.getComment().orNull());
  }

  /**
   * Strings name their collation, so that the statement means the same in Spark whatever the
   * default there.
   */
  private static String type(DataType type) {
    if (type instanceof ArrayType array) {
      return "ARRAY<" + type(array.elementType()) + ">";
    } else if (type instanceof MapType map) {
      return "MAP<" + type(map.keyType()) + ", " + type(map.valueType()) + ">";
    } else if (type instanceof StructType struct) {
      return "STRUCT<"
          + String.join(
              ", ",
              Lists.map(
                  List.of(struct.fields()),
                  field ->
                      Types.quoteIfNeeded(field.name())
                          + ": "
                          + type(field.dataType())
                          + (field.nullable() ? "" : " NOT NULL")
                          + comment(field.getComment().orNull())))
          + ">";
    }
    return type.sql() + (type instanceof StringType ? " COLLATE UTF8_BINARY" : "");
  }

  private static String comment(@Nullable String comment) {
    return comment == null ? "" : " COMMENT " + string(comment);
  }

  private static String block(List<String> items) {
    return "(\n  " + String.join(",\n  ", items) + ")";
  }

  private static void addList(List<String> lines, String clause, List<String> items) {
    if (!items.isEmpty()) {
      lines.add(clause + " (" + String.join(", ", items) + ")");
    }
  }

  private static void addEntries(List<String> lines, String clause, Map<String, String> entries) {
    if (!entries.isEmpty()) {
      lines.add(
          clause
              + " "
              + block(
                  entries.entrySet().stream()
                      .map(entry -> string(entry.getKey()) + " = " + string(entry.getValue()))
                      .toList()));
    }
  }
}
