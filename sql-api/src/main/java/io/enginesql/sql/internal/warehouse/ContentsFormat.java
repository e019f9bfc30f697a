package io.enginesql.sql.internal.warehouse;

import io.enginesql.connector.internal.catalog.DatabaseDefinition;
import io.enginesql.connector.internal.catalog.FunctionDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.internal.Json;
import io.enginesql.core.internal.Json.Members;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.TypeJson;
import java.util.Map;

/**
 * The JSON of one version of the catalog. Locations in the warehouse are relative to it, so that it
 * can be moved.
 */
record ContentsFormat(String warehouse) {
  static final long VERSION = 1;

  private static final String IN_WAREHOUSE = ".";

  String write(Contents contents) {
    return Json.write(
        Json.object(
            "formatVersion", VERSION,
            "databases", contents.databases().values().stream().map(this::toTree).toList(),
            "tables", contents.tables().values().stream().map(this::toTree).toList(),
            "functions",
                contents.functions().values().stream().map(ContentsFormat::toTree).toList()),
        true);
  }

  /** Throws IllegalArgumentException, with the reason, for text that this release cannot read. */
  Contents read(String text) {
    Members root = Members.of(Json.parse(text));
    if (root.number("formatVersion") != VERSION) {
      throw new IllegalArgumentException(
          "it has format version "
              + root.number("formatVersion")
              + ", and this release reads version "
              + VERSION);
    }
    Contents contents = Contents.empty();
    for (Members database : root.objects("databases")) {
      String name = database.text("name");
      contents
          .databases()
          .put(
              name,
              new DatabaseDefinition(
                  name,
                  absolute(database.text("location")),
                  database.optionalText("comment"),
                  database.textMap("properties")));
    }
    for (Members table : root.objects("tables")) {
      if (!(TypeJson.fromTree(table.get("schema")) instanceof StructType schema)) {
        throw new IllegalArgumentException("the schema of " + name(table) + " is not a struct");
      }
      contents
          .tables()
          .put(
              name(table),
              new TableDefinition(
                  name(table),
                  schema,
                  content(table),
                  table.optionalText("comment"),
                  table.textMap("properties"),
                  table.number("created")));
    }
    for (Members function : root.objects("functions")) {
      contents
          .functions()
          .put(
              name(function),
              new FunctionDefinition(
                  name(function),
                  function.text("text"),
                  function.text("currentDatabase"),
                  function.textMap("settings")));
    }
    return contents;
  }

  private Object toTree(DatabaseDefinition database) {
    return Json.object(
        "name",
        database.name(),
        "location",
        relative(database.location()),
        "comment",
        database.comment(),
        "properties",
        database.properties());
  }

  private Object toTree(TableDefinition table) {
    Map<String, Object> tree =
        Json.object(
            "database",
            table.name().database(),
            "name",
            table.name().name(),
            "schema",
            TypeJson.toTree(table.schema()),
            "comment",
            table.comment(),
            "properties",
            table.properties(),
            "created",
            table.created());
    if (table.content() instanceof TableDefinition.Storage storage) {
      String location = storage.location();
      tree.put(
          "storage",
          Json.object(
              "provider",
              storage.provider(),
              "location",
              location == null ? null : relative(location),
              "managed",
              storage.managed(),
              "options",
              storage.options(),
              "partitionColumns",
              storage.partitionColumns()));
    } else if (table.content() instanceof TableDefinition.View view) {
      tree.put(
          "view",
          Json.object(
              "text",
              view.text(),
              "currentDatabase",
              view.database(),
              "queryColumns",
              view.queryColumns(),
              "settings",
              view.settings(),
              "schemaBinding",
              view.schemaBinding()));
    }
    return tree;
  }

  private static Object toTree(FunctionDefinition function) {
    return Json.object(
        "database",
        function.name().database(),
        "name",
        function.name().name(),
        "text",
        function.text(),
        "currentDatabase",
        function.database(),
        "settings",
        function.settings());
  }

  private TableDefinition.Content content(Members table) {
    if (table.values().containsKey("view")) {
      Members view = Members.of(table.get("view"));
      return new TableDefinition.View(
          view.text("text"),
          view.text("currentDatabase"),
          view.texts("queryColumns"),
          view.textMap("settings"),
          view.text("schemaBinding"));
    }
    Members storage = Members.of(table.get("storage"));
    String location = storage.optionalText("location");
    return new TableDefinition.Storage(
        storage.text("provider"),
        location == null ? null : absolute(location),
        storage.flag("managed"),
        storage.textMap("options"),
        storage.texts("partitionColumns"));
  }

  private static ObjectName name(Members object) {
    return new ObjectName(object.text("database"), object.text("name"));
  }

  private String relative(String location) {
    return (location + "/").startsWith(warehouse + "/")
        ? IN_WAREHOUSE + location.substring(warehouse.length())
        : location;
  }

  private String absolute(String location) {
    return location.startsWith(IN_WAREHOUSE)
        ? warehouse + location.substring(IN_WAREHOUSE.length())
        : location;
  }
}
