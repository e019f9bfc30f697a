package io.enginesql.parser.internal;

import static io.enginesql.parser.internal.ExpressionBuilder.negatedIf;

import io.enginesql.parser.internal.expression.InList;
import io.enginesql.parser.internal.expression.InQuery;
import io.enginesql.parser.internal.expression.QuantifiedLike;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.grammar.SqlGrammar.BetweenContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.InContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.IsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.LikeContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PredicateContext;
import io.enginesql.parser.internal.grammar.SqlLexer;
import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.Locale;

/** Builds the tests that follow a value: BETWEEN, IN, LIKE and IS. */
final class PredicateBuilder {
  private final Source source;
  private final ExpressionBuilder builder;
  private final QueryBuilder queries;

  PredicateBuilder(Source source, ExpressionBuilder builder, QueryBuilder queries) {
    this.source = source;
    this.builder = builder;
    this.queries = queries;
  }

  ExpressionNode predicate(ExpressionNode value, PredicateContext context) {
    boolean negated = context.getToken(SqlLexer.NOT, 0) != null;
    if (context instanceof IsContext is) {
      return is(value, is, negated);
    }
    if (context instanceof LikeContext like) {
      return like(value, like, negated);
    }
    if (context instanceof BetweenContext between) {
      return negatedIf(
          negated,
          builder.operation(
              context,
              "between",
              value,
              builder.value(between.value(0)),
              builder.value(between.value(1))));
    }
    InContext in = (InContext) context;
    return negatedIf(
        negated,
        in.query() != null
            ? new InQuery(value, queries.subquery(in.query()), source.at(in))
            : new InList(value, builder.expressions(in.expressions()), source.at(in)));
  }

  private ExpressionNode is(ExpressionNode value, IsContext context, boolean negated) {
    return switch (context.kind.getType()) {
      case SqlLexer.NULL -> builder.operation(context, negated ? "isnotnull" : "isnull", value);
      case SqlLexer.UNKNOWN ->
          builder.operation(context, negated ? "isnotunknown" : "isunknown", value);
      case SqlLexer.DISTINCT ->
          negatedIf(
              !negated, builder.operation(context, "<=>", value, builder.value(context.value())));
      default ->
          negatedIf(
              negated,
              builder.operation(context, "<=>", value, builder.keywordLiteral(context.kind)));
    };
  }

  private ExpressionNode like(ExpressionNode value, LikeContext context, boolean negated) {
    String operator =
        SqlLexer.VOCABULARY.getSymbolicName(context.kind.getType()).toLowerCase(Locale.ROOT);
    if (context.RLIKE() != null && (context.quantifier != null || context.ESCAPE() != null)) {
      throw source.syntaxError(context, "RLIKE takes one pattern and no ESCAPE.");
    }
    if (context.quantifier != null) {
      if (context.expressions() == null) {
        throw source.error(
            context,
            "INVALID_SQL_SYNTAX.EMPTY_QUANTIFIED_PATTERN",
            "At least one pattern is needed.");
      }
      return new QuantifiedLike(
          value,
          builder.expressions(context.expressions()),
          context.ILIKE() != null,
          negated,
          context.ALL() != null,
          source.at(context));
    }
    if (context.ESCAPE() == null) {
      return negatedIf(
          negated, builder.operation(context, operator, value, builder.value(context.value())));
    }
    SimpleLiteral escape = builder.string(context.string());
    if (escape.text.length() != 1) {
      throw source.error(context.string(), "INVALID_ESC", "ESCAPE takes a single character.");
    }
    return negatedIf(
        negated,
        builder.operation(context, operator, value, builder.value(context.value()), escape));
  }
}
