package io.enginesql.parser.internal;

import io.enginesql.parser.internal.grammar.SqlGrammar.DescribeFunctionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.DescribeNamespaceContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.DescribeQueryContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.DescribeTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.LikePatternContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RestContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowCatalogsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowColumnsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowCreateTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowCurrentNamespaceContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowFunctionsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowNamespacesContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowPartitionsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowPropertiesContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowTableExtendedContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowTablesContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowViewsContext;
import io.enginesql.parser.internal.grammar.SqlLexer;
import io.enginesql.parser.internal.statement.ShowCommand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds SHOW and DESCRIBE. */
final class ShowCommandBuilder extends CommandBuilder<ShowCommand> {
  ShowCommandBuilder(Source source) {
    super(source);
  }

  private @Nullable String pattern(@Nullable LikePatternContext context) {
    return context == null ? null : source.string(context.string());
  }

  @Override
  public ShowCommand visitShowNamespaces(ShowNamespacesContext context) {
    return new ShowCommand.Namespaces(
        namespace(context.inNamespace()), pattern(context.likePattern()));
  }

  @Override
  public ShowCommand visitShowCatalogs(ShowCatalogsContext context) {
    return new ShowCommand.Catalogs(pattern(context.likePattern()));
  }

  @Override
  public ShowCommand visitShowCurrentNamespace(ShowCurrentNamespaceContext context) {
    return new ShowCommand.CurrentNamespace();
  }

  @Override
  public ShowCommand visitShowTables(ShowTablesContext context) {
    return new ShowCommand.Tables(namespace(context.inNamespace()), pattern(context.likePattern()));
  }

  @Override
  public ShowCommand visitShowTableExtended(ShowTableExtendedContext context) {
    return new ShowCommand.TablesExtended(
        namespace(context.inNamespace()),
        source.string(context.string()),
        clauses.fixedPartition(context.partitionSpec()));
  }

  @Override
  public ShowCommand visitShowViews(ShowViewsContext context) {
    return new ShowCommand.Views(namespace(context.inNamespace()), pattern(context.likePattern()));
  }

  @Override
  public ShowCommand visitShowProperties(ShowPropertiesContext context) {
    return new ShowCommand.TableProperties(
        Source.name(context.name()),
        context.propertyKey() == null ? null : clauses.key(context.propertyKey()));
  }

  @Override
  public ShowCommand visitShowColumns(ShowColumnsContext context) {
    return new ShowCommand.Columns(Source.name(context.name()), namespace(context.inNamespace()));
  }

  @Override
  public ShowCommand visitShowPartitions(ShowPartitionsContext context) {
    return new ShowCommand.Partitions(
        Source.name(context.name()), clauses.fixedPartition(context.partitionSpec()));
  }

  @Override
  public ShowCommand visitShowCreateTable(ShowCreateTableContext context) {
    return new ShowCommand.CreateTable(Source.name(context.name()), context.SERDE() != null);
  }

  @Override
  public ShowCommand visitShowFunctions(ShowFunctionsContext context) {
    String kind =
        context.identifier() == null ? "ALL" : Source.upper(context.identifier().getStart());
    if (!List.of("ALL", "USER", "SYSTEM").contains(kind)) {
      throw source.error(
          context.identifier(),
          "INVALID_SQL_SYNTAX.SHOW_FUNCTIONS_INVALID_SCOPE",
          "SHOW FUNCTIONS lists ALL, USER or SYSTEM functions.");
    }
    List<String> namespace = namespace(context.inNamespace());
    String pattern = source.optionalString(context.string());
    if (context.name() != null) {
      List<String> name = Source.name(context.name());
      pattern = name.get(name.size() - 1);
      namespace = namespace.isEmpty() ? name.subList(0, name.size() - 1) : namespace;
    }
    return new ShowCommand.Functions(
        !kind.equals("SYSTEM"), !kind.equals("USER"), namespace, pattern);
  }

  @Override
  public ShowCommand visitDescribeFunction(DescribeFunctionContext context) {
    RestContext rest = context.rest();
    String text = Source.written(rest);
    if (text.isEmpty()) {
      throw source.syntaxError(rest, "The name of a function is needed here.");
    }
    int first = rest.getStart().getType();
    List<String> name;
    if (first == SqlLexer.STRING) {
      name = List.of(source.string(rest.getStart()));
    } else if (first == SqlLexer.QUOTED_WORD || text.contains(".")) {
      name = new EngineParser(source.settings()).multipartIdentifier(text);
    } else {
      name = List.of(text);
    }
    return new ShowCommand.DescribeFunction(name, context.EXTENDED() != null);
  }

  @Override
  public ShowCommand visitDescribeNamespace(DescribeNamespaceContext context) {
    return new ShowCommand.DescribeNamespace(
        Source.name(context.name()), context.EXTENDED() != null);
  }

  @Override
  public ShowCommand visitDescribeTable(DescribeTableContext context) {
    boolean extended = context.EXTENDED() != null || context.FORMATTED() != null;
    if (context.JSON() != null && !extended) {
      throw source.error(context, "DESCRIBE_JSON_NOT_EXTENDED", "AS JSON needs DESCRIBE EXTENDED.");
    }
    if (context.column != null && (context.partitionSpec() != null || context.JSON() != null)) {
      throw source.unsupported(
          context.column.getStart(), "Describing a column of a partition, or as JSON,");
    }
    return new ShowCommand.DescribeTable(
        Source.name(context.table),
        extended,
        clauses.fixedPartition(context.partitionSpec()),
        Source.name(context.column),
        context.JSON() != null);
  }

  @Override
  public ShowCommand visitDescribeQuery(DescribeQueryContext context) {
    return new ShowCommand.DescribeQuery(queries.query(context.query()));
  }
}
