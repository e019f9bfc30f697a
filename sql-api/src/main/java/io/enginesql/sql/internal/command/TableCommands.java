package io.enginesql.sql.internal.command;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TableProviders;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.catalog.CatalogErrors;
import io.enginesql.connector.catalog.ObjectName;
import io.enginesql.connector.catalog.TableDefinition;
import io.enginesql.connector.catalog.TableDefinition.Storage;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.Settings;
import io.enginesql.parser.statement.TableClauses;
import io.enginesql.parser.statement.TableCommand;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.planner.rel.Lists;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.List;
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
  public void create(TableCommand.Create create) {
    ObjectName name = session.qualify(create.name());
    Names.requireStorable(name.name());
    Optional<TableDefinition> old = session.catalog().table(name);
    if (old.isPresent() && create.ifNotExists()) {
      return;
    }
    if (old.isPresent() ? !create.replace() || old.get().isView() : create.mustExist()) {
      throw old.isPresent() ? CatalogErrors.tableExists(name) : CatalogErrors.noTable(name);
    }
    BoundQuery query = create.query() == null ? null : session.binder().bind(create.query().tree());
    TableDefinition table = define(name, create, query);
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
          .ifPresent(folders::deleteIfManaged);
    } else {
      Existence.tolerate(
          create.ifNotExists(),
          "TABLE_OR_VIEW_ALREADY_EXISTS",
          () -> session.catalog().createTable(table));
    }
  }

  void drop(TableCommand.Drop drop) {
    List<String> parts = drop.name();
    if (session
        .temporaryViewsFor(parts)
        .map(views -> views.drop(parts.get(parts.size() - 1)))
        .orElse(false)) {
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
        () -> new Folders(session).deleteIfManaged(session.catalog().dropTable(name)));
  }

  private TableDefinition define(
      ObjectName name, TableCommand.Create create, @Nullable BoundQuery query) {
    TableClauses clauses = create.clauses();
    if (clauses.rowFormat() != null || clauses.buckets() != null) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION", "Tables cannot have a ROW FORMAT or buckets.");
    }
    String format =
        Stream.of(clauses.provider(), clauses.storedAs())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(session.settings().get(Settings.DEFAULT_SOURCE));
    TableProvider provider = TableProviders.named(format);
    Map<String, String> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    options.putAll(clauses.options());
    String path = options.remove("path");
    String given = clauses.location() != null ? clauses.location() : path;
    boolean managed = given == null && !provider.extensions().isEmpty();
    Folders folders = new Folders(session);
    String location =
        given != null ? folders.absolute(given) : managed ? folders.freeLocation(name) : null;
    Columns columns = new Columns(session);
    StructType schema =
        query != null
            ? query.declaredSchema()
            : DataTypes.createStructType(Lists.map(create.columns(), columns::toField));
    List<String> partitionColumns = clauses.partitionedBy();
    if (query == null && schema.isEmpty()) {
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
    schema =
        columns.partitionsLast(
            query != null ? (StructType) Types.asNullable(schema) : schema, partitionColumns);
    List<String> spelt =
        List.of(schema.fieldNames())
            .subList(schema.size() - partitionColumns.size(), schema.size());
    return new TableDefinition(
        name,
        schema,
        new Storage(provider.name(), location, managed, options, List.copyOf(spelt)),
        clauses.comment(),
        clauses.properties(),
        System.currentTimeMillis());
  }
}
