package io.enginesql.sql.catalog;

import io.enginesql.annotation.Internal;
import io.enginesql.connector.internal.catalog.DatabaseDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.core.Row;
import io.enginesql.parser.internal.statement.NamespaceCommand;
import io.enginesql.parser.internal.statement.PartitionSpec;
import io.enginesql.parser.internal.statement.ShowCommand;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.Encoders;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.command.NamePattern;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a session's names stand for. Names are written as in SQL. In a pattern, {@code *} is any
 * text and {@code |} divides choices.
 */
public abstract class Catalog extends CatalogBase {
  @Internal
  protected Catalog(EngineSession session) {
    super(session);
  }

  /** The name of the session's catalog. */
  public String currentCatalog() {
    return ObjectName.CATALOG;
  }

  /** Accepts only the name of the session's catalog. */
  public void setCurrentCatalog(String name) {
    run(new NamespaceCommand.UseCatalog(name));
  }

  /** The session's one catalog. */
  public Dataset<CatalogMetadata> listCatalogs() {
    return listCatalogs("*");
  }

  /** The session's catalog, if its name matches the pattern. */
  public Dataset<CatalogMetadata> listCatalogs(String pattern) {
    return listing(
        CatalogMetadata.class,
        Stream.of(ObjectName.CATALOG)
            .filter(NamePattern.of(pattern))
            .map(name -> new CatalogMetadata(name, null)));
  }

  /** The database of names that are not qualified. */
  public String currentDatabase() {
    return state.currentDatabase();
  }

  /** Does what USE does. */
  public void setCurrentDatabase(String name) {
    run(new NamespaceCommand.Use(parts(name)));
  }

  /** All databases. */
  public Dataset<Database> listDatabases() {
    return listDatabases("*");
  }

  /** The databases whose names match a pattern, as in SHOW DATABASES. */
  public Dataset<Database> listDatabases(String pattern) {
    return listing(
        Database.class,
        state.catalog().databases().stream()
            .map(DatabaseDefinition::name)
            .filter(NamePattern.of(pattern))
            .map(Types::quoteIfNeeded)
            .map(this::database));
  }

  /** Describes a database, or fails if there is none of that name. */
  public Database getDatabase(String name) {
    return database(name);
  }

  /** Whether there is a database of that name. */
  public boolean databaseExists(String name) {
    return state.catalog().database(Names.database(parts(name), currentDatabase())).isPresent();
  }

  /** Does what CREATE DATABASE does. */
  public void createDatabase(String name, boolean ifNotExists) {
    createDatabase(name, ifNotExists, Map.of());
  }

  /** Does what CREATE DATABASE does. */
  public void createDatabase(String name, boolean ifNotExists, Map<String, String> properties) {
    run(new NamespaceCommand.Create(parts(name), ifNotExists, null, null, properties));
  }

  /** Without {@code cascade}, the database must be empty. */
  public void dropDatabase(String name, boolean ifExists, boolean cascade) {
    run(new NamespaceCommand.Drop(parts(name), ifExists, cascade));
  }

  /** The tables and views of the current database, and the temporary views. */
  public Dataset<Table> listTables() {
    return tables(new ShowCommand.Tables(List.of(), null));
  }

  /** The tables and views of a database, and the temporary views. */
  public Dataset<Table> listTables(String database) {
    return listTables(database, "*");
  }

  /** Those tables and views whose names match a pattern, as in SHOW TABLES. */
  public Dataset<Table> listTables(String database, String pattern) {
    return tables(new ShowCommand.Tables(parts(database), pattern));
  }

  /** The views of the current database, and the temporary ones. */
  public Dataset<Table> listViews() {
    return tables(new ShowCommand.Views(List.of(), null));
  }

  /** The views of a database, and the temporary ones. */
  public Dataset<Table> listViews(String database) {
    return listViews(database, "*");
  }

  /** Those views whose names match a pattern, as in SHOW VIEWS. */
  public Dataset<Table> listViews(String database, String pattern) {
    return tables(new ShowCommand.Views(parts(database), pattern));
  }

  /** Describes a table or view, or fails if there is none of that name. */
  public Table getTable(String name) {
    return table(parts(name));
  }

  /** Describes a table or view, or fails if there is none of that name. */
  public Table getTable(String database, String name) {
    return table(List.of(database, name));
  }

  /** Whether there is a table or view of that name. */
  public boolean tableExists(String name) {
    return hasTable(parts(name));
  }

  /** Whether there is a table or view of that name. */
  public boolean tableExists(String database, String name) {
    return hasTable(List.of(database, name));
  }

  /** Describes each column of a table or view. */
  public Dataset<Column> listColumns(String table) {
    return columns(parts(table));
  }

  /** Describes each column of a table or view. */
  public Dataset<Column> listColumns(String database, String table) {
    return columns(List.of(database, table));
  }

  /** The partitions of a table, as SHOW PARTITIONS lists them. */
  public Dataset<TablePartition> listPartitions(String table) {
    return run(new ShowCommand.Partitions(parts(table), PartitionSpec.NONE))
        .as(Encoders.bean(TablePartition.class));
  }

  /** The properties of a table, as SHOW TBLPROPERTIES lists them. */
  public Map<String, String> getTableProperties(String table) {
    return rows(new ShowCommand.TableProperties(parts(table), null))
        .collect(
            Collectors.toMap(row -> String.valueOf(row.get(0)), row -> String.valueOf(row.get(1))));
  }

  /** What SHOW CREATE TABLE gives. */
  public String getCreateTableString(String table, boolean asSerde) {
    return run(new ShowCommand.CreateTable(parts(table), asSerde)).head().mkString();
  }

  /** Declares a table over files of the default format. */
  public Dataset<Row> createTable(String name, String path) {
    return create(name, null, new StructType(), null, Map.of("path", path));
  }

  /** Declares a table of the files at a path, in the format of the source. */
  public Dataset<Row> createTable(String name, String path, String source) {
    return createTable(name, source, Map.of("path", path));
  }

  /** Declares a table of what the options name, and gives its rows. */
  public Dataset<Row> createTable(String name, String source, Map<String, String> options) {
    return createTable(name, source, new StructType(), options);
  }

  /** Declares a table of what the options name, and gives its rows. */
  public Dataset<Row> createTable(
      String name, String source, String description, Map<String, String> options) {
    return createTable(name, source, new StructType(), description, options);
  }

  /** Declares a table with these columns, and gives its rows. */
  public Dataset<Row> createTable(
      String name, String source, StructType schema, Map<String, String> options) {
    return create(name, source, schema, null, options);
  }

  /**
   * Declares a table, which is external if the options have a path. An empty schema is inferred.
   */
  public Dataset<Row> createTable(
      String name,
      String source,
      StructType schema,
      String description,
      Map<String, String> options) {
    return create(name, source, schema, description, options);
  }

  /** An older name of {@code createTable}. */
  public Dataset<Row> createExternalTable(String name, String path) {
    return createTable(name, path);
  }

  /** An older name of {@code createTable}. */
  public Dataset<Row> createExternalTable(String name, String path, String source) {
    return createTable(name, path, source);
  }

  /** An older name of {@code createTable}. */
  public Dataset<Row> createExternalTable(String name, String source, Map<String, String> options) {
    return createTable(name, source, options);
  }

  /** An older name of {@code createTable}. */
  public Dataset<Row> createExternalTable(
      String name, String source, StructType schema, Map<String, String> options) {
    return createTable(name, source, schema, options);
  }

  /** Does what DROP TABLE does. */
  public void dropTable(String name, boolean ifExists, boolean purge) {
    run(new TableCommand.Drop(parts(name), false, ifExists, purge));
  }

  /** Does what DROP VIEW does. */
  public void dropView(String name, boolean ifExists) {
    run(new TableCommand.Drop(parts(name), true, ifExists, false));
  }

  /** Returns whether there was such a view. */
  public boolean dropTempView(String name) {
    return dropTemporary(List.of(name));
  }

  /** Returns whether there was such a view. */
  public boolean dropGlobalTempView(String name) {
    return dropTemporary(List.of(TemporaryViews.GLOBAL_DATABASE, name));
  }

  /** Removes all rows of a table. */
  public void truncateTable(String name) {
    run(new TableCommand.Truncate(parts(name), PartitionSpec.NONE));
  }

  /** Gathers a table's statistics; with {@code noScan}, only its size. */
  public void analyzeTable(String name, boolean noScan) {
    run(new TableCommand.Analyze(parts(name), PartitionSpec.NONE, noScan, false, List.of()));
  }

  /** Registers the partitions that the table's folder holds. */
  public void recoverPartitions(String table) {
    run(new TableCommand.Repair(parts(table), true, false));
  }

  /** The built-in and temporary functions, and those of the current database. */
  public Dataset<Function> listFunctions() {
    return listFunctions(Types.quoteIfNeeded(currentDatabase()));
  }

  /** The built-in and temporary functions, and those of a database. */
  public Dataset<Function> listFunctions(String database) {
    return listFunctions(database, "*");
  }

  /** Those functions whose names match a pattern, as in SHOW FUNCTIONS. */
  public Dataset<Function> listFunctions(String database, String pattern) {
    return listing(
        Function.class,
        rows(new ShowCommand.Functions(true, true, parts(database), pattern))
            .map(row -> function(List.of(row.mkString().split("\\b\\.\\b", -1)))));
  }

  /** Describes a function, or fails if there is none of that name. */
  public Function getFunction(String name) {
    return existingFunction(parts(name));
  }

  /** Describes a function, or fails if there is none of that name. */
  public Function getFunction(String database, String name) {
    return existingFunction(List.of(database, name));
  }

  /** Whether there is a function of that name. */
  public boolean functionExists(String name) {
    return state.functions().exists(parts(name));
  }

  /** Whether there is a function of that name. */
  public boolean functionExists(String database, String name) {
    return state.functions().exists(List.of(database, name));
  }

  /** Keeps a table's rows once they are read. */
  public void cacheTable(String name) {
    cacheTable(name, StorageLevel.MEMORY_AND_DISK());
  }

  /** Keeps the rows of a table or view at this level, once they are computed. */
  public void cacheTable(String name, StorageLevel level) {
    state.cache().cacheTable(parts(name), level);
  }

  /** Whether the rows of a table or view are to be kept. */
  public boolean isCached(String name) {
    return state.cache().isCached(parts(name));
  }

  /** Frees the cached rows of a table or view. */
  public void uncacheTable(String name) {
    state.cache().uncacheTable(parts(name));
  }

  /** Frees all cached rows, of all sessions of the context. */
  public void clearCache() {
    state.cache().clear();
  }

  /** Has cached rows that come from the table computed again. */
  public void refreshTable(String name) {
    state.cache().refreshTable(parts(name));
  }

  /** Has cached rows that come from files under the path computed again. */
  public void refreshByPath(String path) {
    state.cache().refreshPath(path);
  }
}
