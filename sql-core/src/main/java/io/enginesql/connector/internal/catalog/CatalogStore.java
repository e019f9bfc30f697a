package io.enginesql.connector.internal.catalog;

import io.enginesql.connector.Table;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.internal.TableProviders;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Keeps definitions, and never touches a table's rows. Each change happens whole or not at all,
 * also when other processes use the catalog, and fails with one of {@link CatalogErrors} if what it
 * needs is missing or what it makes exists.
 */
public interface CatalogStore {
  /** In the order of their names, like all lists here. */
  List<DatabaseDefinition> databases();

  Optional<DatabaseDefinition> database(String name);

  void createDatabase(DatabaseDefinition database);

  /** The change may be applied more than once, to newer and newer definitions. */
  void alterDatabase(String name, UnaryOperator<DatabaseDefinition> change);

  /** Without {@code cascade}, the database must be empty. Returns the tables that went with it. */
  List<TableDefinition> dropDatabase(String name, boolean cascade);

  List<TableDefinition> tables(String database);

  Optional<TableDefinition> table(ObjectName name);

  void createTable(TableDefinition table);

  /**
   * The change may rename the table. It may be applied more than once, to newer and newer
   * definitions.
   */
  void alterTable(ObjectName name, UnaryOperator<TableDefinition> change);

  /** Returns what was dropped. */
  TableDefinition dropTable(ObjectName name);

  List<FunctionDefinition> functions(String database);

  Optional<FunctionDefinition> function(ObjectName name);

  void createFunction(FunctionDefinition function, boolean replace);

  void dropFunction(ObjectName name);

  /**
   * Opens one of this catalog's tables. The request holds its definition, and a query's options.
   */
  default Table open(TableDefinition table, TableRequest request) {
    return TableProviders.named(table.storage().provider()).open(request);
  }

  /** Refuses a table whose rows a provider's write would leave unreadable to other engines. */
  default void checkWritable(TableDefinition table) {}

  /**
   * Called after a write, for a catalog in which other engines keep figures about the rows.
   *
   * @param touched whether the partition of that name may have changed
   */
  default void rowsChanged(TableDefinition table, Predicate<String> touched) {}

  /** Empty if the table's folders alone say which partitions it has. */
  default Optional<PartitionRegistry> partitions(TableDefinition table) {
    return Optional.empty();
  }
}
