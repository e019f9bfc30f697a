package io.enginesql.connector.internal.catalog;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * The partitions of a table whose catalog lists them, rather than its folders. Each is named as its
 * usual folder is: {@code year=2024/month=1}.
 */
public interface PartitionRegistry {
  /** In ascending order. */
  List<String> names();

  /** Adds partitions that lie at the given locations, by name. */
  void add(Map<String, String> locations);

  /** Leaves the files alone. */
  void drop(Collection<String> names);

  /** Moves no files. */
  void relocate(String name, String location);

  /**
   * The partitions that are not in the table's format or not in their usual folders, by name. Each
   * has the storage of a table without partitions.
   */
  Map<String, TableDefinition.Storage> irregular();
}
