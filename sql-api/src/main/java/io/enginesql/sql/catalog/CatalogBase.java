package io.enginesql.sql.catalog;

import io.enginesql.connector.internal.catalog.CatalogErrors;
import io.enginesql.connector.internal.catalog.DatabaseDefinition;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.Row;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import io.enginesql.parser.internal.statement.ShowCommand;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.parser.internal.statement.TableClauses;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.Encoders;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.api.SqlInternals;
import io.enginesql.sql.internal.command.Commands;
import io.enginesql.sql.internal.command.table.TableProperties;
import io.enginesql.sql.internal.command.table.Targets;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.function.UserFunction;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The work behind the public Catalog: it reads definitions, and has commands make all changes. */
abstract class CatalogBase {
  final EngineSession session;
  final SessionState state;

  CatalogBase(EngineSession session) {
    this.session = session;
    this.state = SqlInternals.state(session);
  }

  final Dataset<Row> run(Statement command) {
    return SqlInternals.dataset(session, Frame.of(state, new Commands(state).execute(command)));
  }

  final List<String> parts(String name) {
    return state.parser().multipartIdentifier(name);
  }

  final <T> Dataset<T> listing(Class<T> type, Stream<T> objects) {
    return session.createDataset(objects.toList(), Encoders.bean(type));
  }

  final Stream<Row> rows(Statement command) {
    return run(command).collectAsList().stream();
  }

  final Database database(String name) {
    String own = Names.database(parts(name), state.currentDatabase());
    DatabaseDefinition database =
        state.catalog().database(own).orElseThrow(() -> CatalogErrors.noDatabase(own));
    return new Database(
        database.name(),
        ObjectName.CATALOG,
        database.comment(),
        state.files(database.location()).qualified(database.location()));
  }

  final boolean hasTable(List<String> name) {
    return state.temporaryView(name).isPresent()
        || Names.tryQualify(name, state.currentDatabase())
            .filter(own -> state.catalog().database(own.database()).isPresent())
            .flatMap(state.catalog()::table)
            .isPresent();
  }

  final Table table(List<String> name) {
    TableDefinition table = new Targets(state).tableOrView(name);
    boolean temporary = table.name().isTemporary();
    String type =
        temporary
            ? "TEMPORARY"
            : table.isView() ? "VIEW" : table.storage().managed() ? "MANAGED" : "EXTERNAL";
    String[] namespace =
        table.name().database().isEmpty() ? new String[0] : new String[] {table.name().database()};
    return new Table(
        table.name().name(),
        temporary ? null : ObjectName.CATALOG,
        namespace,
        table.comment(),
        type,
        temporary);
  }

  /** The tables that SHOW TABLES or SHOW VIEWS lists. */
  final Dataset<Table> tables(ShowCommand show) {
    return listing(
        Table.class,
        rows(show)
            .map(
                row ->
                    table(
                        Stream.of(row.getString(0), row.getString(1))
                            .filter(part -> !part.isEmpty())
                            .toList())));
  }

  final Dataset<Column> columns(List<String> name) {
    TableDefinition table = new Targets(state).described(name);
    List<String> partitions =
        table.content() instanceof TableDefinition.Storage storage
            ? storage.partitionColumns()
            : List.of();
    List<String> buckets =
        TableProperties.buckets(table).map(TableClauses.Buckets::columns).orElse(List.of());
    return listing(
        Column.class,
        Stream.of(table.schema().fields())
            .map(
                field ->
                    new Column(
                        field.name(),
                        field.getComment().orNull(),
                        field.dataType().catalogString(),
                        field.nullable(),
                        partitions.contains(field.name()),
                        buckets.contains(field.name()),
                        false)));
  }

  final Function function(List<String> name) {
    String last = name.get(name.size() - 1);
    if (state.functions().find(name).orElse(null) instanceof UserFunction.Written
        && state.functions().temporary(name).isEmpty()) {
      return new Function(
          last,
          ObjectName.CATALOG,
          new String[] {state.qualify(name).database()},
          null,
          null,
          false);
    }
    return new Function(
        last,
        null,
        null,
        FunctionRegistry.find(last).map(FunctionDeclaration::help).orElse(null),
        null,
        true);
  }

  final Function existingFunction(List<String> name) {
    if (!state.functions().exists(name)) {
      throw new AnalysisException(
          "UNRESOLVED_ROUTINE", "There is no function `" + String.join(".", name) + "`.");
    }
    return function(name);
  }

  final boolean dropTemporary(List<String> name) {
    boolean exists = state.temporaryView(name).isPresent();
    if (exists) {
      run(new TableCommand.Drop(name, true, true, false));
    }
    return exists;
  }

  final Dataset<Row> create(
      String name,
      @Nullable String source,
      StructType schema,
      @Nullable String comment,
      Map<String, String> options) {
    List<ColumnDefinition> columns =
        Lists.map(
            List.of(schema.fields()),
            field ->
                new ColumnDefinition(
                    List.of(field.name()),
                    field.dataType(),
                    true,
                    field.getComment().orNull(),
                    null,
                    null));
    TableClauses clauses =
        new TableClauses(
            source, options, Map.of(), List.of(), null, List.of(), null, comment, null, null);
    run(new TableCommand.Create(parts(name), false, false, false, false, columns, clauses, null));
    return session.table(name);
  }
}
