package io.enginesql.parser.internal;

import io.enginesql.parser.internal.grammar.SqlGrammar.AlterTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.AnalyzeTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.AnalyzeTablesContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.BindingClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CommentOnTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CreateTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CreateTableLikeContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CreateViewContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.DropTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.DropViewContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.LoadDataContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RecoverPartitionsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RepairTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.TruncateTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ViewColumnContext;
import io.enginesql.parser.internal.statement.Alteration;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import io.enginesql.parser.internal.statement.TableClauses;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.ArrayList;
import java.util.List;

/** Builds the commands on tables and views. */
final class TableCommandBuilder extends CommandBuilder<TableCommand> {
  TableCommandBuilder(Source source) {
    super(source);
  }

  @Override
  public TableCommand visitCreateTableLike(CreateTableLikeContext context) {
    clauses.allowOnly(context.tableClause(), "USING", "ROW", "STORED", "LOCATION", "TBLPROPERTIES");
    return new TableCommand.CreateLike(
        Source.name(context.target),
        context.ifNotExists() != null,
        Source.name(context.source),
        clauses.tableClauses(context.tableClause()));
  }

  @Override
  public TableCommand visitCreateTable(CreateTableContext context) {
    clauses.allowOnly(
        context.tableClause(),
        "USING",
        "OPTIONS",
        "TBLPROPERTIES",
        "PARTITIONED",
        "CLUSTERED",
        "CLUSTER",
        "LOCATION",
        "COMMENT",
        "STORED",
        "ROW",
        "DEFAULT");
    List<String> name = Source.name(context.name());
    TableClauses given = clauses.tableClauses(context.tableClause());
    List<ColumnDefinition> columns = new ArrayList<>(clauses.columns(context.columnDefinitions()));
    columns.addAll(clauses.declaredPartitionColumns(context.tableClause()));
    if (columns.stream().anyMatch(column -> column.path().size() > 1 || column.place() != null)) {
      throw source.syntaxError(
          context, "The columns of a new table have plain names, and neither FIRST nor AFTER.");
    }
    if (context.query() != null && !columns.isEmpty()) {
      throw source.error(
          context.query(),
          "INVALID_STATEMENT_OR_CLAUSE",
          "A table that is created from a query takes its columns from the query.");
    }
    boolean replace = context.REPLACE() != null;
    if (replace && context.ifNotExists() != null) {
      throw source.syntaxError(
          context.ifNotExists(), "REPLACE and IF NOT EXISTS contradict each other.");
    }
    if (context.TEMPORARY() != null) {
      if (given.provider() == null || context.query() != null) {
        throw source.error(
            context,
            "INVALID_STATEMENT_OR_CLAUSE",
            "There are no temporary tables. Use CREATE TEMPORARY VIEW.");
      }
      StructType schema =
          columns.isEmpty()
              ? null
              : DataTypes.createStructType(Source.map(columns, ColumnDefinition::toField));
      return new TableCommand.CreateSourceView(
          name,
          TableCommand.ViewScope.TEMPORARY,
          replace,
          schema,
          given.provider(),
          given.options());
    }
    return new TableCommand.Create(
        name,
        context.ifNotExists() != null,
        replace,
        context.CREATE() == null,
        context.EXTERNAL() != null,
        columns,
        given,
        optionalQuery(context.query()));
  }

  @Override
  public TableCommand visitCreateView(CreateViewContext context) {
    TableCommand.ViewScope scope = TableCommand.ViewScope.PERMANENT;
    if (context.TEMPORARY() != null) {
      scope =
          context.GLOBAL() != null
              ? TableCommand.ViewScope.GLOBAL_TEMPORARY
              : TableCommand.ViewScope.TEMPORARY;
    }
    List<String> name = Source.name(context.name());
    checkViewHeader(context, name);
    TableClauses given = clauses.tableClauses(context.tableClause());
    if (context.query() == null) {
      if (context.TEMPORARY() == null || given.provider() == null) {
        throw source.syntaxError(
            context, "A view needs AS and a query. A temporary one may have USING instead.");
      }
      clauses.allowOnly(context.tableClause(), "USING", "OPTIONS");
      StructType schema =
          context.viewColumn().isEmpty()
              ? null
              : DataTypes.createStructType(Source.map(context.viewColumn(), this::sourceColumn));
      return new TableCommand.CreateSourceView(
          name, scope, context.REPLACE() != null, schema, given.provider(), given.options());
    }
    clauses.allowOnly(context.tableClause(), "COMMENT", "TBLPROPERTIES", "WITH", "DEFAULT");
    String binding =
        ClauseBuilder.find(context.tableClause(), BindingClauseContext.class)
            .map(clause -> clauses.schemaBinding(clause.schemaBinding()))
            .orElse(null);
    if (context.TEMPORARY() != null && (binding != null || !given.properties().isEmpty())) {
      throw source.error(
          context,
          "UNSUPPORTED_FEATURE.TEMPORARY_VIEW_WITH_SCHEMA_BINDING_MODE",
          "A temporary view has neither WITH SCHEMA nor TBLPROPERTIES.");
    }
    return new TableCommand.CreateView(
        name,
        scope,
        context.ifNotExists() != null,
        context.REPLACE() != null,
        Source.map(context.viewColumn(), this::viewColumn),
        given.comment(),
        given.properties(),
        binding,
        query(context.query()));
  }

  private void checkViewHeader(CreateViewContext context, List<String> name) {
    if (context.ifNotExists() != null && context.REPLACE() != null) {
      throw source.error(
          context.ifNotExists(),
          "CREATE_VIEW_WITH_IF_NOT_EXISTS_AND_REPLACE",
          "OR REPLACE and IF NOT EXISTS contradict each other.");
    }
    if (context.ifNotExists() != null && context.TEMPORARY() != null) {
      throw source.error(
          context.ifNotExists(),
          "INVALID_STATEMENT_OR_CLAUSE",
          "A temporary view cannot have IF NOT EXISTS.");
    }
    if (name.size() > 1 && context.TEMPORARY() != null) {
      throw source.error(
          context.name(),
          "TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS",
          "A temporary view is in no database, so its name has one part.");
    }
  }

  private TableCommand.ViewColumn viewColumn(ViewColumnContext context) {
    if (context.dataType() != null || context.NULL() != null) {
      throw source.syntaxError(context, "The columns of a view take their types from its query.");
    }
    return new TableCommand.ViewColumn(
        Source.identifier(context.identifier()), source.optionalString(context.string()));
  }

  private StructField sourceColumn(ViewColumnContext context) {
    if (context.dataType() == null) {
      throw source.syntaxError(context, "This column needs a type.");
    }
    DataType type = new TypeBuilder(source).visit(context.dataType());
    return new ColumnDefinition(
            List.of(Source.identifier(context.identifier())),
            type,
            context.NULL() == null,
            source.optionalString(context.string()),
            null,
            null)
        .toField();
  }

  @Override
  public TableCommand visitAlterTable(AlterTableContext context) {
    List<String> name = Source.name(context.name());
    if (context.alteration() instanceof RecoverPartitionsContext) {
      return new TableCommand.Repair(name, true, false);
    }
    Alteration alteration = new AlterationBuilder(source).visit(context.alteration());
    boolean view = context.VIEW() != null;
    boolean viewsOnly =
        alteration instanceof Alteration.SetQuery
            || alteration instanceof Alteration.SetSchemaBinding;
    boolean both =
        alteration instanceof Alteration.Rename
            || alteration instanceof Alteration.SetProperties
            || alteration instanceof Alteration.UnsetProperties;
    if (!both && view != viewsOnly) {
      throw source.syntaxError(
          context.alteration(), "This cannot be done to a " + (view ? "view." : "table."));
    }
    return new TableCommand.Alter(name, view, alteration);
  }

  @Override
  public TableCommand visitCommentOnTable(CommentOnTableContext context) {
    return new TableCommand.Alter(
        Source.name(context.name()),
        false,
        new Alteration.SetComment(source.optionalString(context.string())));
  }

  @Override
  public TableCommand visitDropTable(DropTableContext context) {
    return new TableCommand.Drop(
        Source.name(context.name()), false, context.ifExists() != null, context.PURGE() != null);
  }

  @Override
  public TableCommand visitDropView(DropViewContext context) {
    return new TableCommand.Drop(
        Source.name(context.name()), true, context.ifExists() != null, false);
  }

  @Override
  public TableCommand visitTruncateTable(TruncateTableContext context) {
    return new TableCommand.Truncate(
        Source.name(context.name()), clauses.fixedPartition(context.partitionSpec()));
  }

  @Override
  public TableCommand visitLoadData(LoadDataContext context) {
    if (!context.WORD(0).getText().equalsIgnoreCase("DATA")
        || !context.WORD(1).getText().equalsIgnoreCase("INPATH")) {
      throw source.error(
          context, "PARSE_SYNTAX_ERROR", "Write LOAD DATA [LOCAL] INPATH, and then the path.");
    }
    return new TableCommand.Load(
        Source.name(context.name()),
        clauses.fixedPartition(context.partitionSpec()),
        source.string(context.string()),
        context.LOCAL() != null,
        context.OVERWRITE() != null);
  }

  @Override
  public TableCommand visitRepairTable(RepairTableContext context) {
    return new TableCommand.Repair(
        Source.name(context.name()),
        context.DROP() == null,
        context.DROP() != null || context.SYNC() != null);
  }

  @Override
  public TableCommand visitAnalyzeTable(AnalyzeTableContext context) {
    return new TableCommand.Analyze(
        Source.name(context.name()),
        clauses.partition(context.partitionSpec()),
        context.NOSCAN() != null,
        context.ALL() != null,
        Source.identifiers(context.identifiers()));
  }

  @Override
  public TableCommand visitAnalyzeTables(AnalyzeTablesContext context) {
    return new TableCommand.AnalyzeAll(namespace(context.inNamespace()), context.NOSCAN() != null);
  }
}
