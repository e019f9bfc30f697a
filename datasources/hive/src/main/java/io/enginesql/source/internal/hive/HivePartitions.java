package io.enginesql.source.internal.hive;

import static java.util.Objects.requireNonNull;

import io.enginesql.connector.internal.catalog.PartitionRegistry;
import io.enginesql.connector.internal.catalog.TableDefinition.Storage;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.source.internal.file.schema.PartitionNames;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.hadoop.hive.metastore.api.MetaException;
import org.apache.hadoop.hive.metastore.api.Partition;
import org.apache.hadoop.hive.metastore.api.StorageDescriptor;
import org.apache.hadoop.hive.metastore.api.Table;
import org.jspecify.annotations.Nullable;

/** The partitions that the metastore lists for a table. */
record HivePartitions(Metastore metastore, Table table, SqlSettings settings)
    implements PartitionRegistry, Serializable {
  static final String NULL_VALUE = "__HIVE_DEFAULT_PARTITION__";

  /** As many as Hive's own client asks for at once. */
  private static final int PAGE = 300;

  @Override
  public List<String> names() {
    return metastore
        .read(
            client ->
                client.get_partition_names(table.getDbName(), table.getTableName(), (short) -1))
        .stream()
        .sorted()
        .toList();
  }

  List<Partition> named(List<String> names) {
    List<Partition> partitions = new ArrayList<>();
    for (List<String> page : pages(names)) {
      partitions.addAll(
          metastore.read(
              client ->
                  client.get_partitions_by_names(table.getDbName(), table.getTableName(), page)));
    }
    return partitions;
  }

  /**
   * Nothing if the metastore cannot apply the filter, which depends on its version and its
   * database.
   */
  Optional<List<Partition>> filtered(String filter) {
    return metastore.read(
        client -> {
          try {
            return Optional.of(
                client.get_partitions_by_filter(
                    table.getDbName(), table.getTableName(), filter, (short) -1));
          } catch (MetaException refused) {
            return Optional.empty();
          }
        });
  }

  /** Changes the partitions, and stores those for which the change says that it made one. */
  void alter(List<String> names, Predicate<Partition> change) {
    List<Partition> changed = named(names).stream().filter(change).toList();
    pages(changed)
        .forEach(
            page ->
                metastore.change(
                    client ->
                        client.alter_partitions(table.getDbName(), table.getTableName(), page)));
  }

  @Override
  public void relocate(String name, String location) {
    alter(
        List.of(name),
        partition -> {
          partition.getSd().setLocation(qualified(location));
          return true;
        });
  }

  private static <T> List<List<T>> pages(List<T> items) {
    List<List<T>> pages = new ArrayList<>();
    for (int start = 0; start < items.size(); start += PAGE) {
      pages.add(items.subList(start, Math.min(items.size(), start + PAGE)));
    }
    return pages;
  }

  /** The values that a name or a path ends in, as the metastore keeps them. */
  List<String> values(String name) {
    List<String> folders = List.of(name.split("/"));
    Map<String, @Nullable String> values = new LinkedHashMap<>();
    folders
        .subList(Math.max(0, folders.size() - table.getPartitionKeysSize()), folders.size())
        .forEach(folder -> PartitionNames.addTo(values, folder));
    return values.values().stream()
        .map(value -> Objects.requireNonNullElse(value, NULL_VALUE))
        .toList();
  }

  @Override
  public void add(Map<String, String> locations) {
    List<Partition> partitions = new ArrayList<>();
    locations.forEach(
        (name, location) -> {
          Partition partition = new Partition();
          partition.setDbName(table.getDbName());
          partition.setTableName(table.getTableName());
          partition.setValues(values(name));
          partition.setSd(new StorageDescriptor(table.getSd()));
          partition.getSd().setLocation(qualified(location));
          partitions.add(partition);
        });
    register(partitions);
  }

  void register(List<Partition> partitions) {
    pages(partitions).forEach(page -> metastore.change(client -> client.add_partitions(page)));
  }

  private String qualified(String location) {
    return FileSystem.of(location, settings.values()).qualified(location);
  }

  @Override
  public void drop(Collection<String> names) {
    names.forEach(
        name ->
            metastore.change(
                client ->
                    client.drop_partition(
                        table.getDbName(), table.getTableName(), values(name), false)));
  }

  @Override
  public Map<String, Storage> irregular() {
    TableReader reader = new TableReader(table);
    String root = qualified(Objects.requireNonNull(reader.definition().storage().location())) + "/";
    List<String> names = names();
    Map<List<String>, String> byValues = new HashMap<>();
    names.forEach(name -> byValues.put(values(name), name));
    Map<String, Storage> irregular = new TreeMap<>();
    for (Partition partition : named(names)) {
      StorageDescriptor storage = partition.getSd();
      String location = qualified(storage.getLocation());
      boolean inUsualFolder =
          location.startsWith(root)
              && location.substring(root.length()).split("/").length == partition.getValuesSize()
              && values(location).equals(partition.getValues());
      if (!inUsualFolder
          || !reader.provider(storage).equals(reader.provider(table.getSd()))
          || !reader.options(storage).equals(reader.options(table.getSd()))) {
        irregular.put(
            requireNonNull(byValues.get(partition.getValues())),
            new Storage(
                reader.provider(storage), location, false, reader.options(storage), List.of()));
      }
    }
    return irregular;
  }
}
