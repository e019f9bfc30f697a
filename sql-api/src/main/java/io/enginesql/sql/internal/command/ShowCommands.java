package io.enginesql.sql.internal.command;

import io.enginesql.connector.internal.catalog.CatalogErrors;
import io.enginesql.connector.internal.catalog.DatabaseDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Secrets;
import io.enginesql.parser.internal.statement.ShowCommand;
import io.enginesql.planner.internal.binder.Binder;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.command.table.Folders;
import io.enginesql.sql.internal.command.table.Partitions;
import io.enginesql.sql.internal.command.table.SqlText;
import io.enginesql.sql.internal.command.table.TableProperties;
import io.enginesql.sql.internal.command.table.Targets;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** SHOW and DESCRIBE. Columns and labels are Spark's, because tools read them. */
record ShowCommands(SessionState session, Binder binder) {
  Result execute(ShowCommand command) {
    Targets targets = new Targets(session);
    if (command instanceof ShowCommand.Namespaces show) {
      return databases(show);
    } else if (command instanceof ShowCommand.Catalogs show) {
      return Result.column(
          "catalog", Stream.of(ObjectName.CATALOG).filter(NamePattern.of(show.pattern())).toList());
    } else if (command instanceof ShowCommand.CurrentNamespace) {
      return Result.ofStrings("catalog", "namespace")
          .add(ObjectName.CATALOG, session.currentDatabase());
    } else if (command instanceof ShowCommand.Tables show) {
      return listing("tableName", list(show.namespace(), show.pattern()));
    } else if (command instanceof ShowCommand.Views show) {
      return listing(
          "viewName",
          list(show.namespace(), show.pattern()).stream().filter(TableDefinition::isView).toList());
    } else if (command instanceof ShowCommand.TablesExtended show) {
      return extended(show);
    } else if (command instanceof ShowCommand.TableProperties show) {
      return properties(targets.tableOrView(show.table()), show.key());
    } else if (command instanceof ShowCommand.Columns show) {
      return Result.column(
          "col_name", List.of(targets.described(columnsOf(show)).schema().fieldNames()));
    } else if (command instanceof ShowCommand.Partitions show) {
      Partitions partitions = targets.partitions(show.table(), "SHOW PARTITIONS");
      partitions.requirePartitioned();
      return Result.column("partition", partitions.matching(show.partition()));
    } else if (command instanceof ShowCommand.CreateTable show) {
      return Result.ofStrings("createtab_stmt")
          .add(statement(targets.described(show.table()), show.asSerde()));
    } else if (command instanceof ShowCommand.Functions show) {
      return new FunctionDescriptions(session).list(show);
    } else if (command instanceof ShowCommand.DescribeFunction describe) {
      return new FunctionDescriptions(session).describe(describe);
    } else if (command instanceof ShowCommand.DescribeNamespace describe) {
      return database(describe);
    } else if (command instanceof ShowCommand.DescribeTable describe) {
      return new TableDescription(session, targets.described(describe.table())).describe(describe);
    }
    return TableDescription.columns(
        binder.bind(((ShowCommand.DescribeQuery) command).query()).schema());
  }

  private Result databases(ShowCommand.Namespaces show) {
    boolean topLevel =
        show.parent().isEmpty()
            || (show.parent().size() == 1
                && show.parent().get(0).equalsIgnoreCase(ObjectName.CATALOG));
    if (!topLevel) {
      existingDatabase(show.parent());
      return Result.ofStrings("namespace");
    }
    return Result.column(
        "namespace",
        session.catalog().databases().stream()
            .map(DatabaseDefinition::name)
            .filter(NamePattern.of(show.pattern()))
            .toList());
  }

  private Result database(ShowCommand.DescribeNamespace describe) {
    DatabaseDefinition database = existingDatabase(describe.name());
    Result result =
        Result.ofStrings("info_name", "info_value")
            .add("Catalog Name", ObjectName.CATALOG)
            .add("Namespace Name", database.name())
            .add("Comment", Objects.toString(database.comment(), ""))
            .add("Location", Folders.withScheme(database.location()))
            .add("Owner", "");
    List<String> properties =
        Secrets.shown(database.properties()).entrySet().stream()
            .map(entry -> "(" + entry.getKey() + "," + entry.getValue() + ")")
            .toList();
    return !describe.extended()
        ? result
        : result.add(
            "Properties", properties.isEmpty() ? "" : "(" + String.join(", ", properties) + ")");
  }

  private DatabaseDefinition existingDatabase(List<String> parts) {
    String name = Names.database(parts, session.currentDatabase());
    return session.catalog().database(name).orElseThrow(() -> CatalogErrors.noDatabase(name));
  }

  /** The session's temporary views are listed with every database. */
  private List<TableDefinition> list(List<String> namespace, @Nullable String pattern) {
    String database = Names.database(namespace, session.currentDatabase());
    List<TableDefinition> own =
        database.equals(TemporaryViews.GLOBAL_DATABASE)
            ? session.globalViews().describe(database)
            : session.catalog().tables(database);
    Predicate<String> wanted = NamePattern.of(pattern);
    return Lists.concat(own, session.temporaryViews().describe("")).stream()
        .filter(table -> wanted.test(table.name().name()))
        .toList();
  }

  private static StructType listingSchema(String nameColumn) {
    return Result.ofStrings("namespace", nameColumn)
        .schema()
        .add("isTemporary", DataTypes.BooleanType, false);
  }

  private static Result listing(String nameColumn, List<TableDefinition> tables) {
    Result result = Result.of(listingSchema(nameColumn));
    tables.forEach(
        table ->
            result.add(table.name().database(), table.name().name(), table.name().isTemporary()));
    return result;
  }

  private Result extended(ShowCommand.TablesExtended show) {
    Result result =
        Result.of(listingSchema("tableName").add("information", DataTypes.StringType, false));
    List<TableDefinition> tables =
        show.partition().isEmpty()
            ? list(show.namespace(), show.pattern())
            : List.of(
                new Targets(session)
                    .table(Lists.concat(show.namespace(), List.of(show.pattern())), "PARTITION"));
    for (TableDefinition table : tables) {
      result.add(
          table.name().database(),
          table.name().name(),
          table.name().isTemporary(),
          new TableDescription(session, table).information(show.partition()));
    }
    return result;
  }

  private static Result properties(TableDefinition table, @Nullable String key) {
    Map<String, String> properties = TableProperties.shown(table);
    if (table.content() instanceof TableDefinition.Storage storage) {
      Secrets.shown(storage.options())
          .forEach((name, value) -> properties.put("option." + name, value));
    }
    Result result = Result.ofStrings("key", "value");
    if (key == null) {
      properties.forEach(result::add);
    } else if (!table.name().isTemporary()) {
      result.add(
          key,
          properties.getOrDefault(
              key, "Table " + table.name().dotted() + " does not have property: " + key));
    }
    return result;
  }

  private List<String> columnsOf(ShowCommand.Columns show) {
    List<String> table = show.table();
    if (table.size() == 1) {
      return Lists.concat(show.namespace(), table);
    }
    String database = table.get(table.size() - 2);
    if (!show.namespace().isEmpty()
        && !Names.database(show.namespace(), "").equalsIgnoreCase(database)) {
      throw new AnalysisException(
          "SHOW_COLUMNS_WITH_CONFLICT_NAMESPACE",
          "The table is said to be both in `"
              + database
              + "` and in `"
              + String.join(".", show.namespace())
              + "`.");
    }
    return table;
  }

  private static String statement(TableDefinition table, boolean asSerde) {
    if (table.name().isTemporary()) {
      throw Targets.notPermanent(table, "SHOW CREATE TABLE");
    }
    if (table.content() instanceof TableDefinition.View view) {
      return SqlText.createView(table, view);
    }
    if (asSerde) {
      throw new AnalysisException(
          "UNSUPPORTED_SHOW_CREATE_TABLE.ON_DATA_SOURCE_TABLE_WITH_AS_SERDE",
          table.name() + " has no SERDE. Leave out AS SERDE.");
    }
    return SqlText.createTable(table);
  }
}
