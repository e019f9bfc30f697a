package io.enginesql.parser.internal;

import io.enginesql.parser.internal.expression.ScalarQuery;
import io.enginesql.parser.internal.grammar.SqlGrammar.CharacteristicContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ColumnDefinitionsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CreateClassFunctionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CreateSqlFunctionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.DropFunctionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.IfNotExistsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NameContext;
import io.enginesql.parser.internal.grammar.SqlLexer;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import io.enginesql.parser.internal.statement.FunctionCommand;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Builds the commands on functions. */
final class FunctionCommandBuilder extends CommandBuilder<FunctionCommand> {
  FunctionCommandBuilder(Source source) {
    super(source);
  }

  @Override
  public FunctionCommand visitCreateClassFunction(CreateClassFunctionContext context) {
    List<FunctionCommand.Resource> resources =
        Source.map(
            context.resource(),
            resource ->
                new FunctionCommand.Resource(
                    SessionCommandBuilder.resourceKind(source, resource.identifier()),
                    source.string(resource.string())));
    return new FunctionCommand.CreateFromClass(
        header(context, context.name()), source.string(context.string()), resources);
  }

  @Override
  public FunctionCommand visitCreateSqlFunction(CreateSqlFunctionContext context) {
    String comment = null;
    Boolean deterministic = null;
    String dataAccess = null;
    Set<String> seen = new HashSet<>();
    for (CharacteristicContext characteristic : context.characteristic()) {
      String kind = checkedKind(characteristic);
      if (!seen.add(kind)) {
        throw source.error(
            characteristic, "DUPLICATE_CLAUSES", "The function has this characteristic twice.");
      }
      if (kind.equals("COMMENT")) {
        comment = source.string(characteristic.string());
      } else if (kind.equals("DETERMINISTIC")) {
        deterministic = characteristic.NOT() == null;
      } else if (kind.equals("ACCESS")) {
        dataAccess = characteristic.READS() != null ? "READS SQL DATA" : "CONTAINS SQL";
      }
    }
    boolean table = context.TABLE() != null;
    if (table && context.query() == null) {
      throw source.error(
          context.expression(),
          "USER_DEFINED_FUNCTIONS.SQL_TABLE_UDF_BODY_MUST_BE_A_QUERY",
          "A table function returns a query.");
    }
    SyntaxNode body;
    String bodyText;
    if (context.query() == null) {
      body = queries.expressions.expression(context.expression());
      bodyText = Source.written(context.expression());
    } else {
      Statement.Query query = query(context.query());
      body = table ? query.tree() : new ScalarQuery(query.tree(), source.at(context.query()));
      bodyText = table ? query.text() : "(" + query.text() + ")";
    }
    return new FunctionCommand.CreateFromSql(
        header(context, context.name()),
        parameters(context.parameters),
        table,
        returnType(context),
        comment,
        deterministic,
        dataAccess,
        body,
        bodyText);
  }

  private String checkedKind(CharacteristicContext context) {
    return switch (context.getStart().getType()) {
      case SqlLexer.COMMENT -> "COMMENT";
      case SqlLexer.NOT, SqlLexer.DETERMINISTIC -> "DETERMINISTIC";
      case SqlLexer.CONTAINS, SqlLexer.READS -> "ACCESS";
      default -> {
        String words = context.getText().toUpperCase(Locale.ROOT);
        if (!Set.of("LANGUAGESQL", "CALLEDONNULLINPUT", "SQLSECURITYDEFINER").contains(words)) {
          throw source.unsupported(context.getStart(), Source.written(context));
        }
        yield words;
      }
    };
  }

  private List<ColumnDefinition> parameters(@Nullable ColumnDefinitionsContext context) {
    if (context == null) {
      return List.of();
    }
    List<ColumnDefinition> parameters =
        distinctColumns(context, "DUPLICATE_ROUTINE_PARAMETER_NAMES");
    for (int i = 0; i < parameters.size(); i++) {
      ColumnDefinition parameter = parameters.get(i);
      if (!parameter.nullable()) {
        throw source.error(
            context.columnDefinition(i),
            "USER_DEFINED_FUNCTIONS.NOT_NULL_ON_FUNCTION_PARAMETERS",
            "A parameter cannot be NOT NULL.");
      }
      if (i > 0
          && parameter.defaultValue() == null
          && parameters.get(i - 1).defaultValue() != null) {
        throw source.error(
            context.columnDefinition(i),
            "USER_DEFINED_FUNCTIONS.NOT_A_VALID_DEFAULT_PARAMETER_POSITION",
            "Every parameter after one with a default needs a default too.");
      }
    }
    return parameters;
  }

  private @Nullable DataType returnType(CreateSqlFunctionContext context) {
    if (context.columns != null) {
      if (clauses.columns(context.columns).stream().anyMatch(column -> !column.nullable())) {
        throw source.error(
            context.columns,
            "USER_DEFINED_FUNCTIONS.NOT_NULL_ON_FUNCTION_PARAMETERS",
            "A column that a function returns cannot be NOT NULL.");
      }
      return DataTypes.createStructType(
          Source.map(
              distinctColumns(context.columns, "DUPLICATE_ROUTINE_RETURNS_COLUMNS"),
              ColumnDefinition::toField));
    }
    return context.dataType() == null ? null : new TypeBuilder(source).visit(context.dataType());
  }

  private List<ColumnDefinition> distinctColumns(
      ColumnDefinitionsContext context, String condition) {
    List<ColumnDefinition> columns = clauses.columns(context);
    for (int i = 0; i < columns.size(); i++) {
      String name = columns.get(i).name();
      if (columns.subList(0, i).stream()
          .anyMatch(earlier -> source.settings().sameName(earlier.name(), name))) {
        throw source.error(
            context.columnDefinition(i), condition, "The name `" + name + "` is used twice.");
      }
    }
    return columns;
  }

  private FunctionCommand.Header header(ParserRuleContext context, NameContext name) {
    boolean temporary = context.getToken(SqlLexer.TEMPORARY, 0) != null;
    boolean replace = context.getToken(SqlLexer.REPLACE, 0) != null;
    boolean ifNotExists = context.getRuleContext(IfNotExistsContext.class, 0) != null;
    if (ifNotExists && replace) {
      throw source.error(
          context,
          "INVALID_SQL_SYNTAX.CREATE_ROUTINE_WITH_IF_NOT_EXISTS_AND_REPLACE",
          "OR REPLACE and IF NOT EXISTS contradict each other.");
    }
    if (ifNotExists && temporary) {
      throw source.error(
          context,
          "INVALID_SQL_SYNTAX.CREATE_TEMP_FUNC_WITH_IF_NOT_EXISTS",
          "A temporary function cannot have IF NOT EXISTS.");
    }
    if (temporary && name.identifier().size() > 1) {
      throw source.error(
          name,
          "INVALID_SQL_SYNTAX.CREATE_TEMP_FUNC_WITH_DATABASE",
          "A temporary function is in no database, so its name has one part.");
    }
    return new FunctionCommand.Header(Source.name(name), temporary, replace, ifNotExists);
  }

  @Override
  public FunctionCommand visitDropFunction(DropFunctionContext context) {
    return new FunctionCommand.Drop(
        Source.name(context.name()), context.TEMPORARY() != null, context.ifExists() != null);
  }
}
