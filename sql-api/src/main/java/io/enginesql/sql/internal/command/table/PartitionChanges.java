package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.Options;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.connector.internal.catalog.TableDefinition.Storage;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.SaveMode;
import io.enginesql.parser.internal.statement.Alteration;
import io.enginesql.parser.internal.statement.PartitionSpec;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** TRUNCATE, and the forms of ALTER TABLE that add, move, rename and drop partitions. */
public final class PartitionChanges {
  private final Partitions partitions;
  private final SessionState session;
  private final TableDefinition table;
  private final Storage storage;

  public PartitionChanges(Partitions partitions) {
    this.partitions = partitions;
    this.session = partitions.session();
    this.table = partitions.table();
    this.storage = partitions.storage();
  }

  /** Removes rows, and keeps the partitions that held them. */
  public void truncate(PartitionSpec spec) {
    if (!storage.managed() && storage.location() != null) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          table.name()
              + " does not own its files, so TRUNCATE leaves them alone. INSERT OVERWRITE replaces"
              + " them.");
    }
    partitions.ownPlaces(partitions.values(spec)).requireNone();
    List<String> folders = partitions.matching(spec);
    if (folders.isEmpty()
        && !spec.isEmpty()
        && spec.entries().size() == storage.partitionColumns().size()) {
      throw partitions.notFound(partitions.folder(spec));
    }
    if (spec.isEmpty()) {
      empty(Map.of());
    } else {
      empty(partitions.values(spec));
      // Another writer may have spelt a value in its own way, as in month=01.
      partitions.matching(spec).forEach(this::emptyFolder);
    }
    folders.forEach(folder -> new Folders(session).create(partitions.location(folder)));
  }

  void add(Alteration.AddPartitions add) {
    for (Alteration.NewPartition partition : add.partitions()) {
      String folder = partitions.folder(partition.partition());
      if (!add.ifNotExists() && !partitions.matching(partition.partition()).isEmpty()) {
        throw exists(folder);
      }
      if (partition.location() != null && partitions.registry().isEmpty()) {
        requireLocation(folder, partition.location());
      }
    }
    Map<String, String> added = new TreeMap<>();
    for (Alteration.NewPartition partition : add.partitions()) {
      if (partitions.matching(partition.partition()).isEmpty()) {
        String folder = partitions.folder(partition.partition());
        added.put(folder, resolve(Objects.requireNonNullElse(partition.location(), folder)));
      }
    }
    added.values().forEach(new Folders(session)::create);
    partitions
        .registry()
        .ifPresent(
            listed -> {
              listed.add(added);
              changedList(added.keySet());
            });
  }

  void relocate(PartitionSpec spec, String given) {
    String name = partitions.existing(spec);
    if (partitions.registry().isEmpty()) {
      requireLocation(name, given);
    } else {
      partitions.registry().get().relocate(name, resolve(given));
      changedList(List.of(name));
    }
  }

  public void drop(Alteration.DropPartitions drop) {
    Set<String> folders = new TreeSet<>();
    for (PartitionSpec spec : drop.partitions()) {
      List<String> found = partitions.matching(spec);
      if (found.isEmpty() && !drop.ifExists()) {
        throw partitions.notFound(partitions.values(spec).toString());
      }
      folders.addAll(found);
    }
    if (partitions.registry().isPresent() && !storage.managed()) {
      partitions.registry().get().drop(folders);
      changedList(folders);
      return;
    }
    if (!folders.isEmpty() && !storage.managed() && !drop.purge()) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "A partition is its folder, and "
              + table.name()
              + " does not own its files. Add PURGE to delete them, or move the folder away.");
    }
    // Only the usual folders are emptied: the table did not make a partition's own location.
    partitions.changeFiles(
        () -> {
          for (String folder : folders) {
            emptyFolder(folder);
            deleteEmptyFolders(folder);
          }
          partitions.registry().ifPresent(listed -> listed.drop(folders));
        });
  }

  void rename(Alteration.RenamePartition rename) {
    String from = partitions.existing(rename.from());
    partitions.ownPlaces(partitions.values(rename.from())).requireNone();
    String to = partitions.folder(rename.to());
    if (!partitions.matching(rename.to()).isEmpty()) {
      throw exists(to);
    }
    // A write that was cut short is completed first, while its record still names the right
    // folders.
    write(SaveMode.Append, Map.of());
    new Folders(session).move(partitions.location(from), partitions.location(to));
    session.cache().refreshPath(partitions.location(""));
    partitions.changed(Partitions.parse(from));
    deleteEmptyFolders(from);
  }

  /** To be called when the catalog has gained, lost or moved these partitions. */
  private void changedList(Collection<String> names) {
    session.cache().refreshPath(partitions.location(""));
    new Statistics(session).forget(table, names::contains);
  }

  private String resolve(String given) {
    boolean relative = !given.startsWith("/") && !given.contains(":/");
    return new Folders(session).absolute(relative ? partitions.location(given) : given);
  }

  private void requireLocation(String folder, String given) {
    if (!resolve(given).equals(new Folders(session).absolute(partitions.location(folder)))) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "A partition cannot lie elsewhere than in its table's folder. Move its files to "
              + partitions.location(folder)
              + ".");
    }
  }

  private void deleteEmptyFolders(String folder) {
    for (String rest = folder;
        !rest.isEmpty();
        rest = rest.substring(0, Math.max(0, rest.lastIndexOf('/')))) {
      new Folders(session).deleteIfEmpty(partitions.location(rest));
    }
  }

  private void emptyFolder(String folder) {
    empty(Partitions.parse(folder));
  }

  /** Overwrites with no rows, so that the old ones go all at once or not at all. */
  private void empty(Map<String, @Nullable String> partition) {
    write(SaveMode.Overwrite, partition);
    partitions.changed(partition);
  }

  private void write(SaveMode mode, Map<String, @Nullable String> partition) {
    WriteRequest request =
        new WriteRequest(
            storage.location(),
            (StructType) Types.withoutLengthLimits(table.schema()),
            mode,
            storage.partitionColumns(),
            partition,
            false,
            new Options(storage.options()).with("partitionOverwriteMode", "static"),
            session.settings());
    TableProviders.named(storage.provider())
        .beginWrite(request)
        .ifPresent(write -> write.commit(List.of()));
    session.cache().written(request);
  }

  private AnalysisException exists(String partition) {
    return new AnalysisException(
        "PARTITIONS_ALREADY_EXIST", table.name() + " has the partition " + partition + " already.");
  }
}
