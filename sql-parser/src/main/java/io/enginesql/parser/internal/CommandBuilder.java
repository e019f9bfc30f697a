package io.enginesql.parser.internal;

import io.enginesql.parser.internal.grammar.SqlGrammar.InNamespaceContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.QueryContext;
import io.enginesql.parser.internal.grammar.SqlGrammarBaseVisitor;
import io.enginesql.parser.internal.statement.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the builders of each family of commands share. */
abstract class CommandBuilder<T> extends SqlGrammarBaseVisitor<T> {
  final Source source;
  final QueryBuilder queries;
  final ClauseBuilder clauses;

  CommandBuilder(Source source) {
    this.source = source;
    this.queries = new QueryBuilder(source);
    this.clauses = new ClauseBuilder(source, queries.expressions);
  }

  final Statement.Query query(QueryContext context) {
    return new Statement.Query(queries.query(context), Source.written(context));
  }

  final Statement.@Nullable Query optionalQuery(@Nullable QueryContext context) {
    return context == null ? null : query(context);
  }

  static List<String> namespace(@Nullable InNamespaceContext context) {
    return context == null ? List.of() : Source.name(context.name());
  }
}
