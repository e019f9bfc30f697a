package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.connector.internal.catalog.TableDefinition.Storage;
import io.enginesql.connector.internal.catalog.TableDefinition.View;
import io.enginesql.core.AnalysisException;
import io.enginesql.parser.internal.statement.Alteration;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.sql.internal.names.Views;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** ALTER TABLE and ALTER VIEW. */
public record AlterCommand(SessionState session, TableCommand.Alter command) {
  public void execute() {
    Targets targets = new Targets(session);
    Alteration alteration = command.alteration();
    TableDefinition target = targets.tableOrView(command.name());
    boolean forViews =
        alteration instanceof Alteration.SetQuery
            || alteration instanceof Alteration.SetSchemaBinding;
    if ((command.view() || forViews) && !target.isView()) {
      throw new AnalysisException(
          "EXPECT_VIEW_NOT_TABLE.NO_ALTERNATIVE", target.name() + " is a table, not a view.");
    }
    if (!command.view()
        && !(alteration instanceof Alteration.SetComment)
        && !target.name().isTemporary()) {
      targets.table(command.name(), "ALTER TABLE");
    }
    if (alteration instanceof Alteration.Rename rename) {
      rename(target, rename.newName());
    } else if (target.name().isTemporary() && alteration instanceof Alteration.SetQuery set) {
      new ViewCommands(session).redefineTemporary(command.name(), set.query());
    } else if (target.name().isTemporary() && alteration instanceof Alteration.SetSchemaBinding) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TEMPORARY_VIEW_WITH_SCHEMA_BINDING_MODE",
          "A temporary view has no WITH SCHEMA.");
    } else if (target.name().isTemporary() && command.view()) {
      throw Targets.notPermanent(target, "this ALTER VIEW");
    } else if (forViews
        || alteration instanceof Alteration.SetProperties
        || alteration instanceof Alteration.UnsetProperties
        || alteration instanceof Alteration.SetComment) {
      if (target.name().isTemporary()) {
        throw Targets.notPermanent(target, "this command");
      }
      session.catalog().alterTable(target.name(), change(target, alteration));
    } else {
      alterTable(targets.partitions(command.name(), "this ALTER"), alteration);
    }
  }

  private UnaryOperator<TableDefinition> change(TableDefinition target, Alteration alteration) {
    if (alteration instanceof Alteration.SetProperties set) {
      TableProperties.requireSettable(set.properties().keySet());
      return table ->
          TableProperties.change(
                  table,
                  properties -> {
                    properties.putAll(set.properties());
                    properties.remove("comment");
                  })
              .withComment(set.properties().getOrDefault("comment", table.comment()));
    } else if (alteration instanceof Alteration.UnsetProperties unset) {
      TableProperties.requireSettable(unset.keys());
      return table ->
          TableProperties.change(table, properties -> unset.keys().forEach(properties::remove))
              .withComment(unset.keys().contains("comment") ? null : table.comment());
    } else if (alteration instanceof Alteration.SetComment set) {
      return table -> table.withComment(set.comment());
    } else if (alteration instanceof Alteration.SetSchemaBinding set) {
      TableDefinition evolved = Views.evolved(session.resolver(), target);
      View view = (View) evolved.content();
      return table ->
          evolved.withContent(
              new View(
                  view.text(),
                  view.database(),
                  view.queryColumns(),
                  view.settings(),
                  set.binding()));
    }
    TableDefinition redefined =
        new ViewCommands(session).redefined(target, ((Alteration.SetQuery) alteration).query());
    return table -> redefined;
  }

  private void alterTable(Partitions partitions, Alteration alteration) {
    PartitionChanges changes = new PartitionChanges(partitions);
    if (alteration instanceof Alteration.AddPartitions add) {
      changes.add(add);
    } else if (alteration instanceof Alteration.DropPartitions drop) {
      changes.drop(drop);
    } else if (alteration instanceof Alteration.RenamePartition rename) {
      partitions.changeFiles(() -> changes.rename(rename));
    } else if (alteration instanceof Alteration.SetLocation set && !set.partition().isEmpty()) {
      changes.relocate(set.partition(), set.location());
    } else {
      session.catalog().alterTable(partitions.table().name(), table -> altered(table, alteration));
    }
  }

  private TableDefinition altered(TableDefinition table, Alteration alteration) {
    Storage old = table.storage();
    if (alteration instanceof Alteration.SetLocation set) {
      // The table did not make the new folder, so dropping it must not delete that.
      String location = new Folders(session).absolute(set.location());
      boolean managed = old.managed() && location.equals(old.location());
      return Statistics.without(table)
          .withContent(
              new Storage(
                  old.provider(), location, managed, old.options(), old.partitionColumns()));
    } else if (alteration instanceof Alteration.SetSerde set) {
      if (set.className() != null || !set.partition().isEmpty()) {
        throw new AnalysisException(
            "UNSUPPORTED_FEATURE.ALTER_TABLE_SERDE_FOR_DATASOURCE_TABLE",
            "A table has no SERDE class, and its partitions have no options of their own.");
      }
      Map<String, String> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      options.putAll(old.options());
      options.putAll(set.properties());
      return table.withContent(
          new Storage(
              old.provider(), old.location(), old.managed(), options, old.partitionColumns()));
    }
    return table.withSchema(new ColumnChanges(session, table).apply(alteration));
  }

  /** A managed table keeps its folder, so that renaming is one change of the catalog. */
  private void rename(TableDefinition target, List<String> newName) {
    String name = newName.get(newName.size() - 1);
    if (target.name().isTemporary()) {
      TemporaryViews views = session.temporaryViewsFor(command.name()).orElseThrow();
      if (newName.size() > 1 && !session.temporaryViewsFor(newName).equals(Optional.of(views))) {
        throw new AnalysisException(
            "TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS", "A temporary view cannot move into a database.");
      }
      views.create(name, session.temporaryView(command.name()).orElseThrow(), false);
      views.drop(target.name().name());
      return;
    }
    ObjectName renamed = Names.qualify(newName, target.name().database());
    Names.requireStorable(renamed.name());
    if (!renamed.database().equals(target.name().database())) {
      throw new AnalysisException(
          "RENAME_TABLE_SOURCE_DESTINATION_DATABASE_MISMATCH",
          target.name() + " cannot move to another database.");
    }
    session.catalog().alterTable(target.name(), table -> table.withName(renamed));
    StorageLevel level = session.cache().forget(target.name());
    if (!level.equals(StorageLevel.NONE())) {
      session.cache().cacheTable(renamed.parts(), level);
    }
  }
}
