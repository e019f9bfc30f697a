package io.enginesql.source.internal.hive;

import io.enginesql.connector.Table;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.internal.catalog.CatalogErrors;
import io.enginesql.connector.internal.catalog.CatalogStore;
import io.enginesql.connector.internal.catalog.DatabaseDefinition;
import io.enginesql.connector.internal.catalog.FunctionDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.PartitionRegistry;
import io.enginesql.connector.internal.catalog.StatisticsNotes;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.rdd.fs.FileSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.hadoop.hive.metastore.api.AlreadyExistsException;
import org.apache.hadoop.hive.metastore.api.ClientCapabilities;
import org.apache.hadoop.hive.metastore.api.ClientCapability;
import org.apache.hadoop.hive.metastore.api.Database;
import org.apache.hadoop.hive.metastore.api.Function;
import org.apache.hadoop.hive.metastore.api.GetTableRequest;
import org.apache.hadoop.hive.metastore.api.NoSuchObjectException;
import org.apache.hadoop.hive.metastore.api.Partition;

/**
 * The metastore is never asked to delete files: the engine deletes those of managed tables itself.
 */
record HiveCatalog(Metastore metastore, SqlSettings settings) implements CatalogStore {
  @Override
  public List<DatabaseDefinition> databases() {
    return metastore.read(client -> client.get_all_databases()).stream()
        .sorted()
        .flatMap(name -> database(name).stream())
        .toList();
  }

  @Override
  public Optional<DatabaseDefinition> database(String name) {
    return find(client -> client.get_database(name)).map(HiveCatalog::definition);
  }

  private static DatabaseDefinition definition(Database database) {
    return new DatabaseDefinition(
        database.getName(),
        database.getLocationUri(),
        database.getDescription(),
        Objects.requireNonNullElse(database.getParameters(), Map.of()));
  }

  private <T> Optional<T> find(Metastore.Call<T> call) {
    return metastore.read(
        client -> {
          try {
            return Optional.of(call.apply(client));
          } catch (NoSuchObjectException missing) {
            return Optional.empty();
          }
        });
  }

  private Database existingDatabase(String name) {
    return find(client -> client.get_database(name))
        .orElseThrow(() -> CatalogErrors.noDatabase(name));
  }

  @Override
  public void createDatabase(DatabaseDefinition database) {
    metastore.change(
        client -> {
          try {
            client.create_database(describe(database, new Database()));
          } catch (AlreadyExistsException e) {
            throw CatalogErrors.databaseExists(database.name());
          }
        });
  }

  private Database describe(DatabaseDefinition definition, Database database) {
    database.setName(definition.name());
    database.setDescription(definition.comment());
    database.setLocationUri(
        FileSystem.of(definition.location(), settings.values()).qualified(definition.location()));
    database.setParameters(new HashMap<>(definition.properties()));
    return database;
  }

  @Override
  public void alterDatabase(String name, UnaryOperator<DatabaseDefinition> change) {
    Database database = existingDatabase(name);
    metastore.change(
        client ->
            client.alter_database(name, describe(change.apply(definition(database)), database)));
  }

  @Override
  public List<TableDefinition> dropDatabase(String name, boolean cascade) {
    List<TableDefinition> tables = tables(name);
    List<FunctionDefinition> functions = functions(name);
    if (!(tables.isEmpty() && functions.isEmpty()) && !cascade) {
      throw CatalogErrors.databaseNotEmpty(name);
    }
    tables.forEach(table -> requireDroppable(existing(table.name())));
    tables.forEach(table -> dropTable(table.name()));
    functions.forEach(function -> dropFunction(function.name()));
    metastore.change(client -> client.drop_database(name, false, false));
    return tables;
  }

  @Override
  public List<TableDefinition> tables(String database) {
    existingDatabase(database);
    return metastore.read(client -> client.get_all_tables(database)).stream()
        .sorted()
        .flatMap(name -> table(new ObjectName(database, name)).stream())
        .toList();
  }

  @Override
  public Optional<TableDefinition> table(ObjectName name) {
    return find(name).map(TableReader::definition);
  }

  private Optional<TableReader> find(ObjectName name) {
    GetTableRequest request = new GetTableRequest(name.database(), name.name());
    // Else the server would fail to describe such a table, which is better refused by name.
    request.setCapabilities(
        new ClientCapabilities(new ArrayList<>(List.of(ClientCapability.INSERT_ONLY_TABLES))));
    return find(client -> new TableReader(client.get_table_req(request).getTable()));
  }

  private TableReader existing(ObjectName name) {
    return find(name).orElseThrow(() -> CatalogErrors.noTable(name));
  }

  @Override
  public void createTable(TableDefinition table) {
    String folder = existingDatabase(table.name().database()).getLocationUri();
    if (Boolean.parseBoolean(table.properties().get("transactional"))) {
      throw unsupported("Transactional tables are");
    }
    metastore.change(
        client -> {
          try {
            client.create_table(new TableWriter(table, settings).create(metastore.user(), folder));
          } catch (AlreadyExistsException e) {
            throw CatalogErrors.tableExists(table.name());
          }
        });
  }

  @Override
  public void alterTable(ObjectName name, UnaryOperator<TableDefinition> change) {
    TableReader stored = existing(name);
    TableDefinition old = stored.definition();
    TableDefinition changed = change.apply(old);
    if (!old.isView()) {
      stored.requireSupported();
    }
    if (!old.isView() && changed.created() != old.created()) {
      replace(stored, changed);
      return;
    }
    if (!changed.name().equals(name)) {
      if (find(changed.name()).isPresent()) {
        throw CatalogErrors.tableExists(changed.name());
      }
      if (!old.isView() && old.storage().managed()) {
        throw stored.unsupported(
            "is managed, so that the metastore would move its files to rename it");
      }
    }
    new TableWriter(changed, settings).alter(stored.table(), old);
    metastore.change(client -> client.alter_table(name.database(), name.name(), stored.table()));
    if (stored.listsPartitions()) {
      recordPartitionSizes(new HivePartitions(metastore, stored.table(), settings), old, changed);
    }
  }

  /** Other engines look for a partition's figures in the partition. */
  private static void recordPartitionSizes(
      HivePartitions partitions, TableDefinition old, TableDefinition table) {
    table
        .properties()
        .forEach(
            (name, note) -> {
              if (name.startsWith(StatisticsNotes.SIZE)
                  && !HiveStatistics.isNote(name)
                  && !note.equals(old.properties().get(name))) {
                partitions.alter(
                    List.of(name.substring(StatisticsNotes.SIZE.length())),
                    partition -> {
                      new HiveStatistics(partition.getParameters()).setSize(note);
                      return true;
                    });
              }
            });
  }

  @Override
  public void rowsChanged(TableDefinition table, Predicate<String> touched) {
    TableReader stored = existing(table.name());
    if (new HiveStatistics(stored.table().getParameters()).forget()) {
      metastore.change(
          client ->
              client.alter_table(table.name().database(), table.name().name(), stored.table()));
    }
    if (stored.listsPartitions()) {
      HivePartitions partitions = new HivePartitions(metastore, stored.table(), settings);
      partitions.alter(
          partitions.names().stream().filter(touched).toList(),
          partition -> new HiveStatistics(partition.getParameters()).forget());
    }
  }

  /**
   * The metastore cannot give a table other partitions in one step, so the old one is put back if
   * the second fails.
   */
  private void replace(TableReader old, TableDefinition table) {
    HivePartitions listed = new HivePartitions(metastore, old.table(), settings);
    List<Partition> partitions = old.listsPartitions() ? listed.named(listed.names()) : List.of();
    dropTable(old.name());
    try {
      createTable(table);
    } catch (SqlException e) {
      old.table().unsetId();
      metastore.change(client -> client.create_table(old.table()));
      listed.register(partitions);
      throw e;
    }
  }

  @Override
  public TableDefinition dropTable(ObjectName name) {
    TableReader stored = existing(name);
    requireDroppable(stored);
    TableDefinition dropped = stored.definition();
    metastore.change(client -> client.drop_table(name.database(), name.name(), false));
    return dropped;
  }

  private static void requireDroppable(TableReader table) {
    if (table.isTransactional()) {
      table.requireSupported();
    }
  }

  @Override
  public Table open(TableDefinition table, TableRequest request) {
    TableReader stored = existing(table.name());
    stored.requireSupported();
    Table rows =
        stored.listsPartitions()
            ? new PartitionedTable(new HivePartitions(metastore, stored.table(), settings), request)
            : CatalogStore.super.open(table, request);
    return new AnalyzedTable(rows, stored.table().getParameters());
  }

  @Override
  public void checkWritable(TableDefinition table) {
    TableReader stored = existing(table.name());
    stored.requireSupported();
    if (stored.isBucketed()) {
      throw stored.unsupported("would have to be written in buckets");
    }
  }

  @Override
  public Optional<PartitionRegistry> partitions(TableDefinition table) {
    return table.storage().partitionColumns().isEmpty()
        ? Optional.empty()
        : find(table.name())
            .filter(TableReader::listsPartitions)
            .map(stored -> new HivePartitions(metastore, stored.table(), settings));
  }

  @Override
  public List<FunctionDefinition> functions(String database) {
    return metastore.read(client -> client.get_functions(database, "*")).stream()
        .sorted()
        .flatMap(name -> function(new ObjectName(database, name)).stream())
        .toList();
  }

  @Override
  public Optional<FunctionDefinition> function(ObjectName name) {
    return find(client -> client.get_function(name.database(), name.name()))
        .map(StoredFunctions::definition);
  }

  @Override
  public void createFunction(FunctionDefinition function, boolean replace) {
    ObjectName name = function.name();
    existingDatabase(name.database());
    Function stored = StoredFunctions.stored(function, metastore.user());
    metastore.change(
        client -> {
          try {
            client.create_function(stored);
          } catch (AlreadyExistsException e) {
            if (!replace) {
              throw CatalogErrors.functionExists(name);
            }
            client.alter_function(name.database(), name.name(), stored);
          }
        });
  }

  @Override
  public void dropFunction(ObjectName name) {
    metastore.change(
        client -> {
          try {
            client.drop_function(name.database(), name.name());
          } catch (NoSuchObjectException e) {
            throw CatalogErrors.noFunction(name);
          }
        });
  }

  private static AnalysisException unsupported(String subject) {
    return new AnalysisException(
        "UNSUPPORTED_FEATURE.CATALOG_OPERATION", subject + " not supported.");
  }
}
