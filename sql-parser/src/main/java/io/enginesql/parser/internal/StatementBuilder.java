package io.enginesql.parser.internal;

import io.enginesql.parser.internal.grammar.SqlGrammar.CommentOnNamespaceContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CreateNamespaceContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.DropNamespaceContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.FromFirstContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.FunctionCommandContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.InsertDirectoryContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.InsertTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.InsertTargetContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.QueryContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SessionCommandContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetNamespaceLocationContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetNamespacePropertiesContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ShowCommandContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.StatementContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.TableCommandContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.UnsetNamespacePropertiesContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.UseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ViewCommandContext;
import io.enginesql.parser.internal.statement.NamespaceCommand;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.parser.internal.statement.TableClauses;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.parser.internal.tree.RelationNode;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.ParseTree;

/** Builds queries, inserts and the commands on databases, and hands other commands on. */
final class StatementBuilder extends CommandBuilder<Statement> {
  StatementBuilder(Source source) {
    super(source);
  }

  @Override
  public Statement visitStatement(StatementContext context) {
    ParseTree command = context.getChild(0);
    if (command instanceof QueryContext query) {
      return queryOrInsert(query);
    }
    if (command instanceof TableCommandContext || command instanceof ViewCommandContext) {
      return new TableCommandBuilder(source).visit(command);
    }
    if (command instanceof FunctionCommandContext) {
      return new FunctionCommandBuilder(source).visit(command);
    }
    if (command instanceof ShowCommandContext) {
      return new ShowCommandBuilder(source).visit(command);
    }
    return command instanceof SessionCommandContext
        ? new SessionCommandBuilder(source).visit(command)
        : visit(command);
  }

  private Statement queryOrInsert(QueryContext context) {
    if (context.insertTarget() != null) {
      return insert(context.insertTarget(), queries.withoutInsert(context));
    }
    if (context.queryPrimary(0) instanceof FromFirstContext from
        && from.insertTarget(0) != null
        && context.getStop() == from.getStop()) {
      List<TableCommand> inserts = new ArrayList<>();
      for (InsertTargetContext target : from.insertTarget()) {
        inserts.add(insert(target, queries.insertBranch(context, from, inserts.size())));
      }
      return inserts.size() == 1 ? inserts.get(0) : new TableCommand.MultiInsert(inserts);
    }
    return query(context);
  }

  private TableCommand insert(InsertTargetContext target, RelationNode query) {
    if (target instanceof InsertDirectoryContext directory) {
      clauses.allowOnly(directory.tableClause(), "USING", "OPTIONS", "ROW", "STORED");
      return new TableCommand.InsertDirectory(
          directory.LOCAL() != null,
          source.optionalString(directory.string()),
          clauses.tableClauses(directory.tableClause()),
          query);
    }
    InsertTableContext table = (InsertTableContext) target;
    return new TableCommand.Insert(
        Source.name(table.name()),
        table.OVERWRITE() != null,
        clauses.properties(table.properties()),
        clauses.partition(table.partitionSpec()),
        table.ifNotExists() != null,
        table.NAME() != null,
        Source.identifiers(table.identifierList()),
        query);
  }

  @Override
  public Statement visitCreateNamespace(CreateNamespaceContext context) {
    clauses.allowOnly(context.tableClause(), "COMMENT", "LOCATION", "WITH", "DEFAULT");
    TableClauses given = clauses.tableClauses(context.tableClause());
    return new NamespaceCommand.Create(
        Source.name(context.name()),
        context.ifNotExists() != null,
        given.comment(),
        given.location(),
        given.properties());
  }

  @Override
  public Statement visitSetNamespaceProperties(SetNamespacePropertiesContext context) {
    return new NamespaceCommand.SetProperties(
        Source.name(context.name()), clauses.properties(context.properties()));
  }

  @Override
  public Statement visitUnsetNamespaceProperties(UnsetNamespacePropertiesContext context) {
    return new NamespaceCommand.UnsetProperties(
        Source.name(context.name()), clauses.keys(context.properties()));
  }

  @Override
  public Statement visitSetNamespaceLocation(SetNamespaceLocationContext context) {
    return new NamespaceCommand.SetLocation(
        Source.name(context.name()), source.string(context.string()));
  }

  @Override
  public Statement visitCommentOnNamespace(CommentOnNamespaceContext context) {
    return new NamespaceCommand.SetComment(
        Source.name(context.name()), source.optionalString(context.string()));
  }

  @Override
  public Statement visitDropNamespace(DropNamespaceContext context) {
    return new NamespaceCommand.Drop(
        Source.name(context.name()), context.ifExists() != null, context.CASCADE() != null);
  }

  @Override
  public Statement visitUse(UseContext context) {
    return new NamespaceCommand.Use(Source.name(context.name()));
  }
}
