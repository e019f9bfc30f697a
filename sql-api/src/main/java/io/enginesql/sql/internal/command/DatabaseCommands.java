package io.enginesql.sql.internal.command;

import io.enginesql.connector.internal.catalog.CatalogErrors;
import io.enginesql.connector.internal.catalog.DatabaseDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.parser.internal.statement.NamespaceCommand;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.command.table.Existence;
import io.enginesql.sql.internal.command.table.Folders;
import io.enginesql.sql.internal.command.table.TableCommands;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.TemporaryViews;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** CREATE, ALTER, DROP and USE for databases. */
record DatabaseCommands(SessionState session) {
  void execute(NamespaceCommand command) {
    if (command instanceof NamespaceCommand.Create create) {
      create(create);
    } else if (command instanceof NamespaceCommand.Drop drop) {
      drop(drop);
    } else if (command instanceof NamespaceCommand.Use use) {
      String name = name(use.name());
      session.set(
          Settings.CURRENT_DATABASE.name(),
          session
              .catalog()
              .database(name)
              .orElseThrow(() -> CatalogErrors.noDatabase(name))
              .name());
    } else if (command instanceof NamespaceCommand.SetProperties set) {
      changeProperties(set.name(), properties -> properties.putAll(set.properties()));
    } else if (command instanceof NamespaceCommand.UnsetProperties unset) {
      changeProperties(unset.name(), properties -> unset.keys().forEach(properties::remove));
    } else if (command instanceof NamespaceCommand.SetLocation set) {
      String location = new Folders(session).absolute(set.location());
      session
          .catalog()
          .alterDatabase(
              name(set.name()),
              old -> new DatabaseDefinition(old.name(), location, old.comment(), old.properties()));
    } else if (command instanceof NamespaceCommand.SetComment set) {
      session
          .catalog()
          .alterDatabase(
              name(set.name()),
              old ->
                  new DatabaseDefinition(
                      old.name(), old.location(), set.comment(), old.properties()));
    } else if (command instanceof NamespaceCommand.UseCatalog use
        && !use.name().equalsIgnoreCase(ObjectName.CATALOG)) {
      throw new AnalysisException(
          "CATALOG_NOT_FOUND",
          "There is no catalog `" + use.name() + "`. The only one is " + ObjectName.CATALOG + ".");
    }
  }

  private void create(NamespaceCommand.Create create) {
    String name = name(create.name());
    Names.requireStorable(name);
    if (name.equals(TemporaryViews.GLOBAL_DATABASE)) {
      throw new AnalysisException(
          "RESERVED_DATABASE_NAME", "`" + name + "` is kept for global temporary views.");
    }
    Folders folders = new Folders(session);
    String location =
        folders.absolute(
            Objects.requireNonNullElse(
                create.location(),
                FilePaths.child(session.settings().get(Settings.WAREHOUSE), name + ".db")));
    Existence.tolerate(
        create.ifNotExists(),
        "SCHEMA_ALREADY_EXISTS",
        () ->
            session
                .catalog()
                .createDatabase(
                    new DatabaseDefinition(name, location, create.comment(), create.properties())));
  }

  private void drop(NamespaceCommand.Drop drop) {
    String name = name(drop.name());
    if (name.equals(DatabaseDefinition.DEFAULT)) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.DROP_DATABASE", "The default database cannot be dropped.");
    }
    Existence.tolerate(
        drop.ifExists(),
        "SCHEMA_NOT_FOUND",
        () -> {
          DatabaseDefinition database =
              session.catalog().database(name).orElseThrow(() -> CatalogErrors.noDatabase(name));
          Folders folders = new Folders(session);
          session
              .catalog()
              .dropDatabase(name, drop.cascade())
              .forEach(new TableCommands(session)::discard);
          folders.deleteIfEmpty(database.location());
        });
  }

  private void changeProperties(List<String> name, Consumer<Map<String, String>> change) {
    session
        .catalog()
        .alterDatabase(
            name(name),
            old -> {
              Map<String, String> properties = new LinkedHashMap<>(old.properties());
              change.accept(properties);
              return new DatabaseDefinition(old.name(), old.location(), old.comment(), properties);
            });
  }

  private String name(List<String> parts) {
    return Names.database(parts, session.currentDatabase());
  }
}
