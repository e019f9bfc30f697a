package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.connector.internal.catalog.CatalogErrors;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.connector.internal.catalog.TableDefinition.Storage;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.ParseException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.statement.TableClauses;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** CREATE TABLE and DROP. */
public record TableCommands(SessionState session) {
  /**
   * With a query, the rows are written first, so that the table appears with them or not at all.
   */
  public void create(TableCommand.Create create, @Nullable BoundQuery query) {
    ObjectName name = session.qualify(create.name());
    Names.requireStorable(name.name());
    Optional<TableDefinition> old = session.catalog().table(name);
    if (old.isPresent() && create.ifNotExists()) {
      return;
    }
    if (old.isPresent() ? !create.replace() || old.get().isView() : create.mustExist()) {
      throw old.isPresent() ? CatalogErrors.tableExists(name) : CatalogErrors.noTable(name);
    }
    StructType schema =
        query != null
            ? (StructType) Types.asNullable(query.declaredSchema())
            : DataTypes.createStructType(
                Lists.map(create.columns(), new ColumnDefinitions(session)::toField));
    store(define(name, schema, create.clauses()), query, old, create.ifNotExists());
  }

  public void create(TableCommand.CreateLike create) {
    ObjectName name = session.qualify(create.name());
    Names.requireStorable(name.name());
    TableDefinition source = new Targets(session).described(create.source());
    if (session.catalog().table(name).isPresent()) {
      if (create.ifNotExists()) {
        return;
      }
      throw CatalogErrors.tableExists(name);
    }
    TableClauses given = create.clauses();
    Storage like = source.isView() ? null : source.storage();
    boolean sameFormat = like != null && given.provider() == null && given.storedAs() == null;
    TableClauses clauses =
        new TableClauses(
            like != null && sameFormat ? like.provider() : given.provider(),
            like != null && sameFormat ? like.options() : given.options(),
            given.properties(),
            like == null ? List.of() : like.partitionColumns(),
            null,
            List.of(),
            given.location(),
            null,
            given.storedAs(),
            given.rowFormat());
    TableDefinition table = define(name, (StructType) Types.asNullable(source.schema()), clauses);
    if (table.storage().location() == null) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "A table like "
              + source.name()
              + " would share its rows. Name a file format with USING.");
    }
    store(
        TableProperties.change(
            table, properties -> properties.putAll(TableProperties.layout(source))),
        null,
        Optional.empty(),
        create.ifNotExists());
  }

  /** The format that USING or STORED AS names, or else the default one. */
  static TableProvider provider(TableClauses clauses, SqlSettings settings) {
    if (clauses.rowFormat() != null
        && (clauses.provider() != null
            || !List.of("textfile", "hive")
                .contains(String.valueOf(clauses.storedAs()).toLowerCase(Locale.ROOT)))) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "ROW FORMAT goes only with STORED AS, and not with Parquet or ORC.");
    }
    return TableProviders.named(
        Stream.of(clauses.provider(), clauses.storedAs())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(settings.get(Settings.DEFAULT_SOURCE)));
  }

  private void store(
      TableDefinition table,
      @Nullable BoundQuery query,
      Optional<TableDefinition> old,
      boolean ifNotExists) {
    ObjectName name = table.name();
    Storage storage = (Storage) table.content();
    Folders folders = new Folders(session);
    if (query != null) {
      new Inserts(session).fill(table, query);
    }
    if (storage.managed() && storage.location() != null) {
      folders.create(storage.location());
    }
    if (old.isPresent()) {
      session.catalog().alterTable(name, replaced -> table);
      old.filter(
              replaced ->
                  !Objects.equals(((Storage) replaced.content()).location(), storage.location()))
          .ifPresent(this::discard);
    } else {
      Existence.tolerate(
          ifNotExists, "TABLE_OR_VIEW_ALREADY_EXISTS", () -> session.catalog().createTable(table));
    }
    if (query != null) {
      new Partitions(session, table, storage).recover();
    }
  }

  public void drop(TableCommand.Drop drop) {
    List<String> parts = drop.name();
    Optional<TemporaryViews.View> temporary = session.temporaryView(parts);
    if (temporary.isPresent()) {
      session.temporaryViewsFor(parts).orElseThrow().drop(parts.get(parts.size() - 1));
      session.cache().forget(temporary.get());
      if (temporary.get() instanceof TemporaryViews.OfPlan view) {
        session.cache().uncache(view.query());
      }
      return;
    }
    ObjectName name = session.qualify(parts);
    session
        .catalog()
        .table(name)
        .filter(table -> drop.view() && !table.isView())
        .ifPresent(
            table -> {
              throw new AnalysisException(
                  "WRONG_COMMAND_FOR_OBJECT_TYPE", name + " is a table. Use DROP TABLE.");
            });
    Existence.tolerate(
        drop.ifExists(),
        "TABLE_OR_VIEW_NOT_FOUND",
        () -> discard(session.catalog().dropTable(name)));
  }

  /** Frees what belonged to a table or view that is no longer in the catalog. */
  public void discard(TableDefinition table) {
    session.cache().forget(table.name());
    new Folders(session).deleteIfManaged(table);
    if (table.content() instanceof Storage storage && storage.location() != null) {
      session.cache().refreshPath(storage.location());
    }
  }

  private TableDefinition define(ObjectName name, StructType given, TableClauses clauses) {
    TableProvider provider = provider(clauses, session.settings());
    Map<String, String> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    options.putAll(clauses.options());
    String path = options.remove("path");
    if (path != null && clauses.location() != null) {
      throw new ParseException(
          "DUPLICATE_CLAUSES", "A table has a LOCATION or the option `path`, not both.");
    }
    String external = clauses.location() != null ? clauses.location() : path;
    boolean managed = external == null && !provider.extensions().isEmpty();
    Folders folders = new Folders(session);
    String location =
        external != null ? folders.absolute(external) : managed ? folders.freeLocation(name) : null;
    ColumnDefinitions columns = new ColumnDefinitions(session);
    StructType schema = given;
    List<String> partitionColumns = clauses.partitionedBy();
    if (schema.isEmpty()) {
      if (managed) {
        throw new AnalysisException(
            "UNABLE_TO_INFER_SCHEMA",
            "The table " + name + " needs columns, a query, or a LOCATION with files.");
      }
      Table existing =
          provider.open(
              TableRequest.of(
                  Stream.ofNullable(location).toList(), new Options(options), session.settings()));
      schema = existing.schema();
      partitionColumns = existing.partitionColumns();
    }
    schema = columns.partitionsLast(schema, partitionColumns);
    checkLayout(schema, partitionColumns, clauses);
    List<String> spelt =
        List.of(schema.fieldNames())
            .subList(schema.size() - partitionColumns.size(), schema.size());
    return new TableDefinition(
        name,
        schema,
        new Storage(provider.name(), location, managed, options, List.copyOf(spelt)),
        clauses.comment() != null ? clauses.comment() : clauses.properties().get("comment"),
        TableProperties.of(clauses),
        System.currentTimeMillis());
  }

  private void checkLayout(StructType schema, List<String> partitionColumns, TableClauses clauses) {
    ColumnDefinitions columns = new ColumnDefinitions(session);
    List<String> stored =
        List.of(schema.fieldNames()).subList(0, schema.size() - partitionColumns.size());
    List<String> used = new ArrayList<>(Lists.map(clauses.clusterBy(), path -> path.get(0)));
    if (clauses.buckets() != null) {
      if (clauses.buckets().count() < 1) {
        throw new AnalysisException("INVALID_BUCKET_COUNT", "A table needs at least one bucket.");
      }
      used.addAll(Lists.concat(clauses.buckets().columns(), clauses.buckets().sortedBy()));
    }
    for (String column : used) {
      if (columns.indexOf(stored, column) < 0) {
        throw new AnalysisException(
            "COLUMN_NOT_DEFINED_IN_TABLE",
            "Rows cannot be clustered or sorted by `"
                + column
                + "`: it must be a column, and no partition column.");
      }
    }
    if (Types.contains(schema, type -> type.kind() == TypeKind.CALENDAR_INTERVAL)) {
      throw new AnalysisException(
          "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
          "A table cannot store a plain INTERVAL. Name its units, as in INTERVAL DAY TO SECOND.");
    }
    for (StructField field : List.of(schema.fields()).subList(stored.size(), schema.size())) {
      if (field.dataType().kind().isNested()) {
        throw new AnalysisException(
            "INVALID_PARTITION_COLUMN_DATA_TYPE",
            "`"
                + field.name()
                + "` is "
                + field.dataType().sql()
                + ", which a folder's name cannot hold.");
      }
    }
  }
}
