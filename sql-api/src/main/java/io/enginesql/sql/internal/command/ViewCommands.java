package io.enginesql.sql.internal.command;

import io.enginesql.connector.Options;
import io.enginesql.connector.TableProviders;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.catalog.ObjectName;
import io.enginesql.connector.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.parser.statement.TableCommand;
import io.enginesql.parser.statement.TableCommand.ViewScope;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.Resolver;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.sql.internal.names.Views;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.Objects;

/** CREATE VIEW, of all kinds. */
record ViewCommands(SessionState session) {
  void create(TableCommand.CreateView create) {
    if (create.scope() != ViewScope.PERMANENT) {
      String name = create.name().get(create.name().size() - 1);
      List<String> parts =
          create.scope() == ViewScope.TEMPORARY
              ? List.of(name)
              : List.of(TemporaryViews.GLOBAL_DATABASE, name);
      TableDefinition view =
          define(new ObjectName(parts.size() == 1 ? "" : parts.get(0), name), parts, create);
      Existence.tolerate(
          create.ifNotExists(),
          "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS",
          () ->
              views(create.scope())
                  .create(name, new TemporaryViews.OfText(view), create.replace()));
      return;
    }
    ObjectName name = session.qualify(create.name());
    Names.requireStorable(name.name());
    TableDefinition view = define(name, name.parts(), create);
    if (create.replace() && session.catalog().table(name).isPresent()) {
      session
          .catalog()
          .alterTable(
              name,
              old -> {
                if (!old.isView()) {
                  throw new AnalysisException(
                      "EXPECT_VIEW_NOT_TABLE.NO_ALTERNATIVE",
                      name + " is a table, which a view cannot replace.");
                }
                return view;
              });
    } else {
      Existence.tolerate(
          create.ifNotExists(),
          "TABLE_OR_VIEW_ALREADY_EXISTS",
          () -> session.catalog().createTable(view));
    }
  }

  void create(TableCommand.CreateSourceView create) {
    TableRequest request =
        new TableRequest(
            List.of(),
            new Options(create.options()),
            create.schema(),
            List.of(),
            false,
            session.settings());
    BoundQuery scan =
        session.binder().scan(TableProviders.named(create.provider()).open(request), List.of());
    views(create.scope())
        .create(
            create.name().get(create.name().size() - 1),
            new TemporaryViews.OfPlan(scan),
            create.replace());
  }

  private TemporaryViews views(ViewScope scope) {
    return scope == ViewScope.GLOBAL_TEMPORARY ? session.globalViews() : session.temporaryViews();
  }

  private TableDefinition define(
      ObjectName name, List<String> parts, TableCommand.CreateView create) {
    Resolver.Temporaries temporaries =
        create.scope() == ViewScope.PERMANENT
            ? Resolver.Temporaries.REFUSED
            : Resolver.Temporaries.VISIBLE;
    BoundQuery query =
        session
            .resolver()
            .withinView(parts, session.settings(), session.currentDatabase(), temporaries)
            .binder()
            .bind(create.query().tree());
    StructField[] fields = query.schema().fields();
    List<TableCommand.ViewColumn> columns = create.columns();
    if (!columns.isEmpty() && columns.size() != fields.length) {
      throw new AnalysisException(
          "CREATE_VIEW_COLUMN_ARITY_MISMATCH."
              + (columns.size() < fields.length
                  ? "TOO_MANY_DATA_COLUMNS"
                  : "NOT_ENOUGH_DATA_COLUMNS"),
          "The view names "
              + columns.size()
              + " columns, but its query has "
              + fields.length
              + ".");
    }
    for (int i = 0; i < columns.size(); i++) {
      StructField renamed =
          new StructField(
              columns.get(i).name(),
              fields[i].dataType(),
              fields[i].nullable(),
              fields[i].metadata());
      String comment = columns.get(i).comment();
      fields[i] = comment == null ? renamed : renamed.withComment(comment);
    }
    StructType schema = new StructType(fields);
    new Columns(session).requireUnique(List.of(schema.fieldNames()));
    TableDefinition.View view =
        new TableDefinition.View(
            create.query().text(),
            session.currentDatabase(),
            List.of(query.schema().fieldNames()),
            Views.meaningOf(session.settings()),
            Objects.requireNonNullElse(create.schemaBinding(), "COMPENSATION"));
    return new TableDefinition(
        name, schema, view, create.comment(), create.properties(), System.currentTimeMillis());
  }
}
