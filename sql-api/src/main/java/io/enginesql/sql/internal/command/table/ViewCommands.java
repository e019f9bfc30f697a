package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.parser.internal.expression.CaseWhen;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.relation.Select;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.parser.internal.statement.TableCommand.ViewScope;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.names.Resolver;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.sql.internal.names.Views;
import io.enginesql.types.Metadata;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** CREATE VIEW, of all kinds. */
public record ViewCommands(SessionState session) {
  public void create(TableCommand.CreateView create) {
    if (create.scope() != ViewScope.PERMANENT) {
      String name = create.name().get(create.name().size() - 1);
      List<String> parts =
          create.scope() == ViewScope.TEMPORARY
              ? List.of(name)
              : List.of(TemporaryViews.GLOBAL_DATABASE, name);
      TableDefinition view =
          define(new ObjectName(parts.size() == 1 ? "" : parts.get(0), name), parts, create);
      store(create.scope(), name, new TemporaryViews.OfText(view), create.replace());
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

  public void create(TableCommand.CreateSourceView create) {
    TableRequest request =
        new TableRequest(
            List.of(),
            new Options(create.options()),
            create.schema(),
            List.of(),
            false,
            session.settings());
    TableProvider provider = TableProviders.named(create.provider());
    Table table = provider.open(request);
    String path = request.options().get("path");
    TableDefinition.Storage storage =
        new TableDefinition.Storage(
            provider.name(),
            path == null ? null : new Folders(session).absolute(path),
            false,
            create.options(),
            table.partitionColumns());
    store(
        create.scope(),
        create.name().get(create.name().size() - 1),
        new TemporaryViews.OfSource(session.binder().scan(table, List.of()), storage),
        create.replace());
  }

  /** A permanent view with another query, which also decides its columns. */
  TableDefinition redefined(TableDefinition view, Statement.Query query) {
    String binding = ((TableDefinition.View) view.content()).schemaBinding();
    return define(
        view.name(),
        view.name().parts(),
        new TableCommand.CreateView(
            view.name().parts(),
            ViewScope.PERMANENT,
            false,
            true,
            List.of(),
            view.comment(),
            view.properties(),
            binding,
            query));
  }

  void redefineTemporary(List<String> name, Statement.Query query) {
    ViewScope scope =
        Names.inSession(name).isPresent() ? ViewScope.TEMPORARY : ViewScope.GLOBAL_TEMPORARY;
    create(
        new TableCommand.CreateView(
            name, scope, false, true, List.of(), null, Map.of(), null, query));
  }

  private void store(ViewScope scope, String name, TemporaryViews.View view, boolean replace) {
    Optional<TemporaryViews.View> old = views(scope).find(name);
    views(scope).create(name, view, replace);
    old.ifPresent(session.cache()::forget);
  }

  /**
   * A view finds its columns by name, and a name that is made up from an expression may differ in a
   * later release.
   */
  private static void requireAliases(RelationNode query, StructField[] fields) {
    if (!(query instanceof Select select) || select.items.size() != fields.length) {
      return;
    }
    for (int i = 0; i < fields.length; i++) {
      ExpressionNode item = select.items.get(i);
      boolean call = item instanceof FunctionCall && fields[i].name().contains("(");
      if (call
          || item instanceof OperatorCall
          || item instanceof SimpleLiteral
          || item instanceof CaseWhen) {
        throw new AnalysisException(
                "CREATE_PERMANENT_VIEW_WITHOUT_ALIAS",
                "A permanent view needs a name for `" + fields[i].name() + "`. Add one with AS.")
            .at(item.position);
      }
    }
  }

  /** Columns that the user has named keep their names. */
  private static String schemaBinding(TableCommand.CreateView create) {
    String binding =
        Objects.requireNonNullElse(
            create.schemaBinding(),
            create.scope() == ViewScope.PERMANENT ? "COMPENSATION" : "BINDING");
    return binding.equals("EVOLUTION") && !create.columns().isEmpty() ? "TYPE EVOLUTION" : binding;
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
    if (create.scope() == ViewScope.PERMANENT && columns.isEmpty()) {
      requireAliases(create.query().tree(), fields);
    }
    for (int i = 0; i < columns.size(); i++) {
      String comment = columns.get(i).comment();
      StructField renamed =
          new StructField(
              columns.get(i).name(),
              fields[i].dataType(),
              fields[i].nullable(),
              comment == null ? fields[i].metadata() : Metadata.empty());
      fields[i] = comment == null ? renamed : renamed.withComment(comment);
    }
    StructType schema = new StructType(fields);
    new ColumnDefinitions(session).requireUnique(List.of(schema.fieldNames()));
    TableDefinition.View view =
        new TableDefinition.View(
            create.query().text(),
            session.currentDatabase(),
            List.of(query.schema().fieldNames()),
            Views.meaningOf(session.settings()),
            schemaBinding(create));
    TableProperties.requireSettable(create.properties().keySet());
    return new TableDefinition(
        name, schema, view, create.comment(), create.properties(), System.currentTimeMillis());
  }
}
