package io.enginesql.sql.internal.command;

import io.enginesql.connector.Options;
import io.enginesql.connector.TableProviders;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.catalog.PartitionRegistry;
import io.enginesql.connector.catalog.TableDefinition;
import io.enginesql.connector.catalog.TableDefinition.Storage;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.ParseException;
import io.enginesql.core.SaveMode;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.cast.Casts;
import io.enginesql.function.cast.StoreAssignment;
import io.enginesql.parser.statement.Alteration;
import io.enginesql.parser.statement.PartitionSpec;
import io.enginesql.planner.rel.Lists;
import io.enginesql.rdd.fs.FilePaths;
import io.enginesql.source.file.PartitionNames;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The partitions of a table. They are its {@code column=value} folders, unless its catalog lists
 * them.
 */
public record Partitions(SessionState session, TableDefinition table, Storage storage) {
  /** The folders of all partitions that have the given values, relative to the table's. */
  List<String> matching(PartitionSpec spec) {
    Map<String, @Nullable String> wanted = values(spec);
    return registry()
        .map(listed -> listed.names().stream().filter(name -> matches(name, wanted)).toList())
        .orElseGet(() -> folders(wanted));
  }

  private boolean matches(String name, Map<String, @Nullable String> wanted) {
    String[] folders = name.split("/");
    return IntStream.range(0, folders.length)
        .allMatch(i -> matches(folders[i], storage.partitionColumns().get(i), wanted));
  }

  private Optional<PartitionRegistry> registry() {
    return table.name().isTemporary() ? Optional.empty() : session.catalog().partitions(table);
  }

  private Optional<RegisteredPartitions> registered() {
    return registry().map(listed -> new RegisteredPartitions(this, listed));
  }

  /** Those of the partitions with these values that have a location or a format of their own. */
  OwnPlaces ownPlaces(Map<String, @Nullable String> wanted) {
    Map<String, Storage> places =
        new TreeMap<>(registry().map(PartitionRegistry::irregular).orElse(Map.of()));
    places.keySet().removeIf(name -> !matches(name, wanted));
    return new OwnPlaces(this, places);
  }

  /** Changes the table's files, and tells the catalog of the partitions that came and went. */
  void changeFiles(Runnable change) {
    if (!table.name().isTemporary()) {
      session.catalog().checkWritable(table);
    }
    Optional<RegisteredPartitions> registered = registered();
    if (registered.isEmpty()) {
      change.run();
      return;
    }
    registered.get().requireInStep();
    List<String> before = folders();
    change.run();
    registered.get().addUnlisted();
    registered.get().dropVanished(before);
  }

  /** Tells the catalog of the folders that it does not list. */
  void recover() {
    registered().ifPresent(RegisteredPartitions::addUnlisted);
  }

  List<String> folders() {
    return folders(Map.of());
  }

  private List<String> folders(Map<String, @Nullable String> wanted) {
    List<String> found = List.of("");
    for (String column : storage.partitionColumns()) {
      List<String> deeper = new ArrayList<>();
      for (String parent : found) {
        for (String folder : new Folders(session).subfolders(location(parent))) {
          if (matches(folder, column, wanted)) {
            deeper.add(parent.isEmpty() ? folder : parent + "/" + folder);
          }
        }
      }
      found = deeper;
    }
    return storage.partitionColumns().isEmpty() ? List.of() : found;
  }

  /** The folder of the one partition that the clause names. */
  String existing(PartitionSpec spec) {
    String folder = folder(spec);
    return matching(spec).stream().findFirst().orElseThrow(() -> notFound(folder));
  }

  /** The folder that the partition has, or would have. */
  String folder(PartitionSpec spec) {
    Map<String, @Nullable String> values = values(spec);
    if (values.size() != storage.partitionColumns().size()) {
      throw new AnalysisException(
          "INVALID_PARTITION_OPERATION.PARTITION_SPEC_IS_INCOMPLETE",
          "A partition of "
              + table.name()
              + " needs a value for each of "
              + storage.partitionColumns()
              + ".");
    }
    return String.join(
        "/",
        Lists.map(
            storage.partitionColumns(),
            column -> PartitionNames.folder(column, values.get(column))));
  }

  String location(String folder) {
    String root = Objects.requireNonNull(storage.location());
    return folder.isEmpty() ? root : FilePaths.child(root, folder);
  }

  /** The values of the clause by column, as the names of folders spell them. */
  Map<String, @Nullable String> values(PartitionSpec spec) {
    Map<String, @Nullable String> values = new LinkedHashMap<>();
    for (PartitionSpec.Entry entry : spec.entries()) {
      requirePartitioned();
      if (entry.dynamic()) {
        throw new ParseException(
            "INVALID_SQL_SYNTAX.EMPTY_PARTITION_VALUE",
            "The partition column `" + entry.column() + "` needs a value.");
      }
      int index = new Columns(session).indexOf(storage.partitionColumns(), entry.column());
      if (index < 0) {
        throw new AnalysisException(
            "PARTITIONS_NOT_FOUND",
            "`" + entry.column() + "` is not a partition column of " + table.name() + ".");
      }
      String column = storage.partitionColumns().get(index);
      values.put(column, canonical(column, entry.value()));
    }
    return values;
  }

  void requirePartitioned() {
    if (storage.partitionColumns().isEmpty()) {
      throw new AnalysisException(
          "INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY",
          table.name() + " is not partitioned.");
    }
  }

  /** Removes rows, and keeps the partitions that held them. */
  void truncate(PartitionSpec spec) {
    if (!storage.managed() && storage.location() != null) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          table.name()
              + " does not own its files, so TRUNCATE leaves them alone. INSERT OVERWRITE replaces them.");
    }
    ownPlaces(values(spec)).requireNone();
    List<String> folders = matching(spec);
    if (folders.isEmpty()
        && !spec.isEmpty()
        && spec.entries().size() == storage.partitionColumns().size()) {
      throw notFound(folder(spec));
    }
    if (spec.isEmpty()) {
      empty(Map.of());
    } else {
      empty(values(spec));
      // Another writer may have spelt a value in its own way, as in month=01.
      matching(spec).forEach(this::emptyFolder);
    }
    folders.forEach(folder -> new Folders(session).create(location(folder)));
  }

  void add(Alteration.AddPartitions add) {
    for (Alteration.NewPartition partition : add.partitions()) {
      String folder = folder(partition.partition());
      if (!add.ifNotExists() && !matching(partition.partition()).isEmpty()) {
        throw exists(folder);
      }
      if (partition.location() != null && registry().isEmpty()) {
        requireLocation(folder, partition.location());
      }
    }
    Map<String, String> added = new TreeMap<>();
    for (Alteration.NewPartition partition : add.partitions()) {
      if (matching(partition.partition()).isEmpty()) {
        String folder = folder(partition.partition());
        added.put(folder, resolve(Objects.requireNonNullElse(partition.location(), folder)));
      }
    }
    added.values().forEach(new Folders(session)::create);
    registry()
        .ifPresent(
            listed -> {
              listed.add(added);
              changedList(added.keySet());
            });
  }

  /** To be called when the catalog has gained, lost or moved these partitions. */
  private void changedList(Collection<String> names) {
    session.cache().refreshPath(location(""));
    new Statistics(session).forget(table, names::contains);
  }

  void relocate(PartitionSpec spec, String given) {
    String name = existing(spec);
    if (registry().isEmpty()) {
      requireLocation(name, given);
    } else {
      registry().get().relocate(name, resolve(given));
      changedList(List.of(name));
    }
  }

  private String resolve(String given) {
    boolean relative = !given.startsWith("/") && !given.contains(":/");
    return new Folders(session).absolute(relative ? location(given) : given);
  }

  void drop(Alteration.DropPartitions drop) {
    Set<String> folders = new TreeSet<>();
    for (PartitionSpec spec : drop.partitions()) {
      List<String> found = matching(spec);
      if (found.isEmpty() && !drop.ifExists()) {
        throw notFound(values(spec).toString());
      }
      folders.addAll(found);
    }
    if (registry().isPresent() && !storage.managed()) {
      registry().get().drop(folders);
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
    changeFiles(
        () -> {
          for (String folder : folders) {
            emptyFolder(folder);
            deleteEmptyFolders(folder);
          }
          registry().ifPresent(listed -> listed.drop(folders));
        });
  }

  void rename(Alteration.RenamePartition rename) {
    String from = existing(rename.from());
    ownPlaces(values(rename.from())).requireNone();
    String to = folder(rename.to());
    if (!matching(rename.to()).isEmpty()) {
      throw exists(to);
    }
    // A write that was cut short is completed first, while its record still names the right
    // folders.
    write(SaveMode.Append, Map.of());
    new Folders(session).move(location(from), location(to));
    session.cache().refreshPath(location(""));
    changed(parse(from));
    deleteEmptyFolders(from);
  }

  private void requireLocation(String folder, String given) {
    if (!resolve(given).equals(new Folders(session).absolute(location(folder)))) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "A partition cannot lie elsewhere than in its table's folder. Move its files to "
              + location(folder)
              + ".");
    }
  }

  private void deleteEmptyFolders(String folder) {
    for (String rest = folder;
        !rest.isEmpty();
        rest = rest.substring(0, Math.max(0, rest.lastIndexOf('/')))) {
      new Folders(session).deleteIfEmpty(location(rest));
    }
  }

  /** The values that a partition's folder stands for, by column. */
  static Map<String, @Nullable String> parse(String folder) {
    Map<String, @Nullable String> values = new LinkedHashMap<>();
    List.of(folder.split("/")).forEach(name -> PartitionNames.addTo(values, name));
    return values;
  }

  private void emptyFolder(String folder) {
    empty(parse(folder));
  }

  /** To be called when the rows of the partitions that have these values have changed. */
  void changed(Map<String, @Nullable String> values) {
    new Statistics(session).forget(table, folder -> matches(folder, values));
  }

  /** Overwrites with no rows, so that the old ones go all at once or not at all. */
  private void empty(Map<String, @Nullable String> partition) {
    write(SaveMode.Overwrite, partition);
    changed(partition);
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

  private boolean matches(String folder, String column, Map<String, @Nullable String> wanted) {
    Map<String, @Nullable String> parsed = new HashMap<>();
    if (!PartitionNames.addTo(parsed, folder)) {
      return false;
    }
    Map.Entry<String, @Nullable String> entry = parsed.entrySet().iterator().next();
    return session.settings().sameName(entry.getKey(), column)
        && (!wanted.containsKey(column)
            || Objects.equals(wanted.get(column), canonical(column, entry.getValue())));
  }

  @Nullable String canonical(String column, @Nullable String text) {
    if (text == null || text.isEmpty()) {
      return null;
    }
    SqlSettings settings = session.settings();
    StructField field = table.schema().apply(column);
    Expression value =
        Casts.explicit(
            Expression.Literal.of(text),
            Types.withoutLengthLimits(field.dataType()),
            settings,
            null);
    return new Columns(session).asText(StoreAssignment.cast(value, field, settings, null));
  }

  private AnalysisException notFound(String partition) {
    return new AnalysisException(
        "PARTITIONS_NOT_FOUND", table.name() + " has no partition " + partition + ".");
  }

  private AnalysisException exists(String partition) {
    return new AnalysisException(
        "PARTITIONS_ALREADY_EXIST", table.name() + " has the partition " + partition + " already.");
  }
}
