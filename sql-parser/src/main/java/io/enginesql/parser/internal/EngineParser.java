package io.enginesql.parser.internal;

import io.enginesql.core.ParseException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.grammar.SqlGrammar;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.Map;

/**
 * Parses SQL text. Every method throws a {@link ParseException} that shows the place of a mistake.
 */
public final class EngineParser {
  /** One statement of a script, without its semicolon, and the line on which it starts. */
  public record ScriptStatement(String text, int line) {}

  private final SqlSettings settings;

  public EngineParser(SqlSettings settings) {
    this.settings = settings;
  }

  /** Splits a script at its semicolons, without parsing it. Empty statements are left out. */
  public static List<ScriptStatement> split(String script) {
    return Tokens.split(script);
  }

  public Statement statement(String sql) {
    return statement(sql, Map.of());
  }

  /** Parses a statement in which {@code IDENTIFIER(:name)} may use the given strings. */
  public Statement statement(String sql, Map<String, String> stringParameters) {
    Source source = new Source(sql, settings);
    return new Parsing(source, stringParameters)
        .statement(tree -> new StatementBuilder(source).visit(tree));
  }

  /** Parses a statement that must be a query. */
  public RelationNode query(String sql) {
    if (statement(sql) instanceof Statement.Query query) {
      return query.tree();
    }
    throw new ParseException("PARSE_SYNTAX_ERROR", "A query is needed here, not a command: " + sql);
  }

  public ExpressionNode expression(String sql) {
    Source source = new Source(sql, settings);
    return new Parsing(source)
        .run(
            SqlGrammar::wholeExpression,
            tree -> new QueryBuilder(source).expressions.expression(tree.expression()));
  }

  /** Parses an expression that may have an alias, as in a select list. */
  public ExpressionNode namedExpression(String sql) {
    Source source = new Source(sql, settings);
    return new Parsing(source)
        .run(
            SqlGrammar::wholeNamedExpression,
            tree -> new QueryBuilder(source).expressions.named(tree.namedExpression()));
  }

  /** Parses a name such as {@code db.`my table`} into its parts. */
  public List<String> multipartIdentifier(String sql) {
    return new Parsing(new Source(sql, settings))
        .run(SqlGrammar::wholeName, tree -> Source.name(tree.name()));
  }

  public DataType dataType(String sql) {
    Source source = new Source(sql, settings);
    return new Parsing(source)
        .run(SqlGrammar::wholeDataType, tree -> new TypeBuilder(source).visit(tree.dataType()));
  }

  /** Parses a column list such as {@code a INT NOT NULL, b STRING}. */
  public StructType tableSchema(String sql) {
    Source source = new Source(sql, settings);
    return new Parsing(source)
        .run(SqlGrammar::wholeSchema, tree -> new TypeBuilder(source).struct(tree.fields()));
  }

  /** Parses either a type or a column list. */
  public DataType typeOrSchema(String sql) {
    try {
      return dataType(sql);
    } catch (ParseException notAType) {
      if (!notAType.getCondition().equals("PARSE_SYNTAX_ERROR")) {
        throw notAType;
      }
      try {
        return tableSchema(sql);
      } catch (ParseException notASchema) {
        throw new ParseException(
                "PARSE_SYNTAX_ERROR",
                "This is neither a type nor a list of columns. " + notASchema.detail())
            .at(notASchema.position());
      }
    }
  }
}
