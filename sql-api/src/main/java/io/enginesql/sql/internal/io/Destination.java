package io.enginesql.sql.internal.io;

import io.enginesql.connector.Options;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.SaveMode;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.statement.PartitionSpec;
import io.enginesql.parser.internal.statement.TableClauses;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.command.Commands;
import io.enginesql.sql.internal.command.table.TableCommands;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.run.Writes;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Where and how a Dataset is to be written. */
public record Destination(
    @Nullable String format,
    SaveMode mode,
    Options options,
    List<String> partitionBy,
    TableClauses.@Nullable Buckets buckets,
    List<String> clusterBy) {

  public void save(Frame rows) {
    refuse(
        buckets != null || !clusterBy.isEmpty(),
        "Only a table can have buckets or clusters. Use saveAsTable.");
    SqlSettings settings = rows.settings();
    Set<String> seen =
        settings.caseSensitive() ? new HashSet<>() : new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : rows.schema().fieldNames()) {
      if (!seen.add(name)) {
        throw new AnalysisException(
            "COLUMN_ALREADY_EXISTS",
            "Two columns are named `" + name + "`. Rename or drop one before writing.");
      }
    }
    List<String> partitions =
        Lists.map(
            partitionBy,
            name ->
                rows.name(
                    rows.positionsOf(name).stream()
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new AnalysisException(
                                    "PARTITION_COLUMN_NOT_FOUND_IN_SCHEMA",
                                    "There is no column `"
                                        + name
                                        + "` to partition by."
                                        + Suggestions.didYouMean(
                                            name, List.of(rows.schema().fieldNames()))))));
    boolean dynamic = settings.get(Settings.PARTITION_OVERWRITE).equals("DYNAMIC");
    Writes.write(
        rows.session(),
        rows.query(),
        TableProviders.named(format != null ? format : settings.get(Settings.DEFAULT_SOURCE)),
        new WriteRequest(
            options.get("path"),
            rows.schema(),
            mode,
            partitions,
            Map.of(),
            dynamic,
            options,
            settings));
  }

  public void insertInto(Frame rows, String table) {
    refuse(
        buckets != null || !partitionBy.isEmpty() || !clusterBy.isEmpty(),
        "insertInto takes the table's own partitions and buckets. Leave them out.");
    insert(rows, rows.session().parser().multipartIdentifier(table), false);
  }

  public void saveAsTable(Frame rows, String table) {
    SessionState session = rows.session();
    ObjectName name = session.qualify(session.parser().multipartIdentifier(table));
    Optional<TableDefinition> old = session.catalog().table(name);
    if (mode == SaveMode.Append && old.isPresent()) {
      requireLike(old.get(), rows);
      insert(rows, name.parts(), true);
      return;
    }
    TableClauses clauses =
        new TableClauses(
            format,
            options.asMap(),
            Map.of(),
            partitionBy,
            buckets,
            Lists.map(clusterBy, List::of),
            null,
            null,
            null,
            null);
    new TableCommands(session)
        .create(
            new TableCommand.Create(
                name.parts(),
                mode == SaveMode.Ignore,
                mode == SaveMode.Overwrite,
                false,
                false,
                List.of(),
                clauses,
                null),
            rows.query());
  }

  private void insert(Frame rows, List<String> table, boolean byName) {
    Map<String, String> extra = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    extra.putAll(options.asMap());
    extra.remove("path");
    new Commands(rows.session())
        .execute(
            new TableCommand.Insert(
                table,
                mode == SaveMode.Overwrite,
                extra,
                PartitionSpec.NONE,
                false,
                byName,
                List.of(),
                rows.node()));
  }

  private void requireLike(TableDefinition table, Frame rows) {
    refuse(table.isView(), table.name() + " is a view.");
    TableDefinition.Storage storage = table.storage();
    refuse(
        format != null && !TableProviders.named(format).name().equals(storage.provider()),
        table.name() + " is stored as " + storage.provider() + ", not " + format + ".");
    refuse(
        !partitionBy.isEmpty()
            && !rows.settings()
                .sameName(partitionBy.toString(), storage.partitionColumns().toString()),
        table.name()
            + " is partitioned by "
            + storage.partitionColumns()
            + ", not "
            + partitionBy
            + ".");
    refuse(
        rows.width() != table.schema().size(),
        table.name() + " has " + table.schema().size() + " columns, not " + rows.width() + ".");
  }

  private static void refuse(boolean wrong, String reason) {
    if (wrong) {
      throw new AnalysisException("UNSUPPORTED_FEATURE.TABLE_OPERATION", reason);
    }
  }
}
