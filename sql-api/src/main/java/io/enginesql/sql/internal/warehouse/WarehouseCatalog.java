package io.enginesql.sql.internal.warehouse;

import static java.util.Objects.requireNonNull;

import io.enginesql.connector.internal.catalog.CatalogErrors;
import io.enginesql.connector.internal.catalog.CatalogStore;
import io.enginesql.connector.internal.catalog.DatabaseDefinition;
import io.enginesql.connector.internal.catalog.FunctionDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.error.SqlException;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.FilePaths;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The catalog in the folder {@code _catalog} of a warehouse. Reading it creates nothing. */
public final class WarehouseCatalog implements CatalogStore {
  private final String warehouse;
  private final VersionLog log;
  private final ContentsFormat format;
  private long version;
  private Contents contents = Contents.empty();

  public WarehouseCatalog(FileSystem files, String warehouse) {
    this.warehouse = files.absolute(warehouse);
    this.log = new VersionLog(files, FilePaths.child(this.warehouse, "_catalog"));
    this.format = new ContentsFormat(this.warehouse);
  }

  @Override
  public List<DatabaseDefinition> databases() {
    return List.copyOf(current().databases().values());
  }

  @Override
  public Optional<DatabaseDefinition> database(String name) {
    return Optional.ofNullable(current().databases().get(name));
  }

  @Override
  public void createDatabase(DatabaseDefinition database) {
    change(
        draft -> {
          if (draft.databases().putIfAbsent(database.name(), database) != null) {
            throw CatalogErrors.databaseExists(database.name());
          }
        });
  }

  @Override
  public void alterDatabase(String name, UnaryOperator<DatabaseDefinition> change) {
    change(draft -> draft.databases().put(name, change.apply(databaseIn(draft, name))));
  }

  @Override
  public List<TableDefinition> dropDatabase(String name, boolean cascade) {
    return tablesIn(
        change(
            draft -> {
              databaseIn(draft, name);
              draft.databases().remove(name);
              boolean hadTables =
                  draft.tables().keySet().removeIf(table -> table.database().equals(name));
              boolean hadFunctions =
                  draft.functions().keySet().removeIf(function -> function.database().equals(name));
              if (!cascade && (hadTables || hadFunctions)) {
                throw CatalogErrors.databaseNotEmpty(name);
              }
            }),
        name);
  }

  @Override
  public List<TableDefinition> tables(String database) {
    return tablesIn(current(), database);
  }

  @Override
  public Optional<TableDefinition> table(ObjectName name) {
    return Optional.ofNullable(current().tables().get(name));
  }

  @Override
  public void createTable(TableDefinition table) {
    change(draft -> add(draft, table));
  }

  @Override
  public void alterTable(ObjectName name, UnaryOperator<TableDefinition> change) {
    change(draft -> add(draft, change.apply(remove(draft, name))));
  }

  @Override
  public TableDefinition dropTable(ObjectName name) {
    return requireNonNull(change(draft -> remove(draft, name)).tables().get(name));
  }

  @Override
  public List<FunctionDefinition> functions(String database) {
    Contents now = current();
    databaseIn(now, database);
    return now.functions().values().stream()
        .filter(function -> function.name().database().equals(database))
        .toList();
  }

  @Override
  public Optional<FunctionDefinition> function(ObjectName name) {
    return Optional.ofNullable(current().functions().get(name));
  }

  @Override
  public void createFunction(FunctionDefinition function, boolean replace) {
    change(
        draft -> {
          databaseIn(draft, function.name().database());
          if (draft.functions().put(function.name(), function) != null && !replace) {
            throw CatalogErrors.functionExists(function.name());
          }
        });
  }

  @Override
  public void dropFunction(ObjectName name) {
    change(
        draft -> {
          if (draft.functions().remove(name) == null) {
            throw CatalogErrors.noFunction(name);
          }
        });
  }

  private synchronized Contents current() {
    try {
      if (!log.isLatest(version)) {
        VersionLog.Version latest = log.latest();
        Contents read = latest.number() == 0 ? Contents.empty() : parse(latest);
        read.databases()
            .putIfAbsent(
                DatabaseDefinition.DEFAULT,
                new DatabaseDefinition(
                    DatabaseDefinition.DEFAULT, warehouse, "default database", Map.of()));
        contents = read;
        version = latest.number();
      }
      return contents;
    } catch (IOException e) {
      throw new SqlException(
          "CATALOG_UNREADABLE", "Cannot read the catalog in " + warehouse + ": " + e, e);
    }
  }

  private Contents parse(VersionLog.Version stored) {
    try {
      return format.read(stored.text());
    } catch (IllegalArgumentException | SqlException e) {
      throw new SqlException(
          "CATALOG_UNREADABLE",
          "Cannot read the catalog file " + log.path(stored.number()) + ": " + e.getMessage(),
          e);
    }
  }

  /**
   * Applies the change to the latest contents until no other writer gets in first, and returns what
   * it was applied to.
   */
  private synchronized Contents change(Consumer<Contents> change) {
    try {
      while (true) {
        Contents before = current();
        Contents draft = before.copy();
        change.accept(draft);
        if (log.tryAppend(version + 1, format.write(draft))) {
          contents = draft;
          version++;
          return before;
        }
      }
    } catch (IOException e) {
      throw new SqlException(
          "CATALOG_UNWRITABLE", "Cannot change the catalog in " + warehouse + ": " + e, e);
    }
  }

  private static DatabaseDefinition databaseIn(Contents contents, String name) {
    return Optional.ofNullable(contents.databases().get(name))
        .orElseThrow(() -> CatalogErrors.noDatabase(name));
  }

  private static List<TableDefinition> tablesIn(Contents contents, String database) {
    databaseIn(contents, database);
    return contents.tables().values().stream()
        .filter(table -> table.name().database().equals(database))
        .toList();
  }

  private static void add(Contents draft, TableDefinition table) {
    databaseIn(draft, table.name().database());
    if (draft.tables().putIfAbsent(table.name(), table) != null) {
      throw CatalogErrors.tableExists(table.name());
    }
  }

  private static TableDefinition remove(Contents draft, ObjectName name) {
    return Optional.ofNullable(draft.tables().remove(name))
        .orElseThrow(() -> CatalogErrors.noTable(name));
  }
}
