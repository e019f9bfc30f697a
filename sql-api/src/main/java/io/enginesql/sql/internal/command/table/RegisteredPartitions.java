package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.internal.catalog.PartitionRegistry;
import io.enginesql.core.AnalysisException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a catalog's list of partitions in step with the folders, which are all that a write knows.
 */
record RegisteredPartitions(Partitions partitions, PartitionRegistry registry) {
  /** Refuses a change of files that could touch a folder that is no partition. */
  void requireInStep() {
    Optional<String> stray = unlisted().stream().findFirst();
    if (stray.isPresent()) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "The folder "
              + partitions.location(stray.get())
              + " is not a partition of "
              + partitions.table().name()
              + ". Add it with MSCK REPAIR TABLE, or move it away.");
    }
  }

  void addUnlisted() {
    registry.add(
        unlisted().stream().collect(Collectors.toMap(folder -> folder, partitions::location)));
  }

  /** Drops those of the folders that are gone. */
  void dropVanished(List<String> foldersBefore) {
    Set<List<@Nullable String>> gone = values(foldersBefore);
    gone.removeAll(values(partitions.folders()));
    List<String> vanished =
        registry.names().stream().filter(name -> gone.contains(values(name))).toList();
    if (!vanished.isEmpty()) {
      Set<String> elsewhere = registry.irregular().keySet();
      registry.drop(vanished.stream().filter(name -> !elsewhere.contains(name)).toList());
    }
  }

  private List<String> unlisted() {
    Set<List<@Nullable String>> listed = values(registry.names());
    return partitions.folders().stream()
        .filter(folder -> !listed.contains(values(folder)))
        .toList();
  }

  private static Set<List<@Nullable String>> values(List<String> names) {
    return names.stream()
        .map(RegisteredPartitions::values)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** The catalog may spell the columns in another case than the folders do. */
  private static List<@Nullable String> values(String name) {
    return new ArrayList<>(Partitions.parse(name).values());
  }
}
