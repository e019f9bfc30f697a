package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.internal.catalog.PartitionRegistry;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.connector.internal.catalog.TableDefinition.Storage;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.ParseException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.cast.StoreAssignment;
import io.enginesql.parser.internal.statement.PartitionSpec;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.source.internal.file.schema.PartitionNames;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.StructField;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The partitions of a table. They are its {@code column=value} folders, unless its catalog lists
 * them.
 */
public record Partitions(SessionState session, TableDefinition table, Storage storage) {
  /** The folders of all partitions that have the given values, relative to the table's. */
  public List<String> matching(PartitionSpec spec) {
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

  Optional<PartitionRegistry> registry() {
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
  public void changeFiles(Runnable change) {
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
  public void recover() {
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
  public String existing(PartitionSpec spec) {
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

  public String location(String folder) {
    String root = Objects.requireNonNull(storage.location());
    return folder.isEmpty() ? root : FilePaths.child(root, folder);
  }

  /** The values of the clause by column, as the names of folders spell them. */
  public Map<String, @Nullable String> values(PartitionSpec spec) {
    Map<String, @Nullable String> values = new LinkedHashMap<>();
    for (PartitionSpec.Entry entry : spec.entries()) {
      requirePartitioned();
      if (entry.dynamic()) {
        throw new ParseException(
            "INVALID_SQL_SYNTAX.EMPTY_PARTITION_VALUE",
            "The partition column `" + entry.column() + "` needs a value.");
      }
      int index =
          new ColumnDefinitions(session).indexOf(storage.partitionColumns(), entry.column());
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

  public void requirePartitioned() {
    if (storage.partitionColumns().isEmpty()) {
      throw new AnalysisException(
          "INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY",
          table.name() + " is not partitioned.");
    }
  }

  /** The values that a partition's folder stands for, by column. */
  public static Map<String, @Nullable String> parse(String folder) {
    Map<String, @Nullable String> values = new LinkedHashMap<>();
    List.of(folder.split("/")).forEach(name -> PartitionNames.addTo(values, name));
    return values;
  }

  /** To be called when the rows of the partitions that have these values have changed. */
  void changed(Map<String, @Nullable String> values) {
    new Statistics(session).forget(table, folder -> matches(folder, values));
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
    return new ColumnDefinitions(session)
        .asText(StoreAssignment.cast(value, field, settings, null));
  }

  AnalysisException notFound(String partition) {
    return new AnalysisException(
        "PARTITIONS_NOT_FOUND", table.name() + " has no partition " + partition + ".");
  }
}
