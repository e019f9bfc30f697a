package io.enginesql.parser.internal;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.ParseException;
import io.enginesql.core.error.SqlException;
import io.enginesql.parser.internal.grammar.SqlGrammar;
import io.enginesql.parser.internal.grammar.SqlGrammar.StatementContext;
import io.enginesql.parser.internal.grammar.SqlLexer;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.rdd.internal.memory.ExhaustedException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Runs the grammar over one text.
 *
 * <p>The dialect lets almost any keyword be a name. A grammar that said so would be ambiguous and
 * slow, so ours reserves some words; where parsing fails at one, it is tried again as a name.
 */
final class Parsing {
  private static final int LONGEST_TEXT = 16 << 20;
  private static final Map<String, String> UNSUPPORTED_STATEMENTS =
      Map.ofEntries(
          Map.entry("BEGIN", "SQL scripting"),
          Map.entry("CALL", "Calling a procedure"),
          Map.entry("COMMIT", "A transaction"),
          Map.entry("DECLARE", "Declaring a variable"),
          Map.entry("DELETE", "DELETE"),
          Map.entry("EXECUTE", "EXECUTE IMMEDIATE"),
          Map.entry("GRANT", "GRANT"),
          Map.entry("MERGE", "MERGE"),
          Map.entry("REVOKE", "REVOKE"),
          Map.entry("ROLLBACK", "A transaction"),
          Map.entry("START", "A transaction"),
          Map.entry("UPDATE", "UPDATE"));

  /** A tree, or else the index of the token at which parsing failed. */
  private record Attempt<T>(@Nullable T tree, int failedAt) {}

  private final Source source;
  private final List<CommonToken> tokens;

  Parsing(Source source) {
    this(source, Map.of());
  }

  Parsing(Source source, Map<String, String> stringParameters) {
    this.source = source;
    if (source.text().length() > LONGEST_TEXT) {
      throw new ParseException(
          "FAILED_TO_PARSE_TOO_COMPLEX",
          "The statement is longer than "
              + LONGEST_TEXT
              + " characters. Read its data from a file instead.");
    }
    this.tokens = ExhaustedException.guard(() -> Tokens.of(source, stringParameters));
  }

  Statement statement(Function<StatementContext, Statement> build) {
    Token first = tokens.get(0);
    if (first.getType() == Token.EOF) {
      throw source.error(first, "PARSE_EMPTY_STATEMENT", "There is no statement to run.");
    }
    String feature = UNSUPPORTED_STATEMENTS.get(Source.upper(first));
    if (feature != null) {
      throw source.unsupported(first, feature);
    }
    return run(SqlGrammar::wholeStatement, tree -> build.apply(tree.statement()));
  }

  <T, R> R run(Function<SqlGrammar, T> rule, Function<T, R> build) {
    try {
      return build.apply(parse(rule));
    } catch (StackOverflowError e) {
      throw source.error(
          tokens.get(0),
          "FAILED_TO_PARSE_TOO_COMPLEX",
          "The statement is nested too deeply. Split it up, or give the thread a larger stack.");
    } catch (OutOfMemoryError e) {
      throw ExhaustedException.of(e);
    }
  }

  private <T> T parse(Function<SqlGrammar, T> rule) {
    Attempt<T> attempt = attempt(rule, PredictionMode.SLL);
    if (attempt.tree() == null) {
      attempt = attempt(rule, PredictionMode.LL);
    }
    T tree = attempt.tree();
    while (tree == null) {
      attempt = retryWithName(rule, attempt.failedAt());
      tree = attempt.tree();
    }
    return tree;
  }

  /** Makes a name of the keyword at or before a failure, if parsing then gets clearly further. */
  private <T> Attempt<T> retryWithName(Function<SqlGrammar, T> rule, int failedAt) {
    Attempt<T> best = new Attempt<>(null, failedAt + 1);
    CommonToken chosen = null;
    for (int i = Math.max(0, failedAt - 1); i <= failedAt; i++) {
      CommonToken token = tokens.get(i);
      if (Keywords.isKeyword(token) && !isFromAfterSelectList(i)) {
        int keyword = token.getType();
        token.setType(SqlLexer.WORD);
        Attempt<T> attempt = attempt(rule, PredictionMode.LL);
        token.setType(keyword);
        if (attempt.failedAt() > best.failedAt()) {
          best = attempt;
          chosen = token;
        }
      }
    }
    if (chosen == null) {
      throw syntaxError(failedAt);
    }
    chosen.setType(SqlLexer.WORD);
    return best;
  }

  /** In {@code SELECT a, FROM t} the comma is a mistake: FROM is no column with the alias t. */
  private boolean isFromAfterSelectList(int index) {
    if (index == 0 || tokens.get(index).getType() != SqlLexer.FROM) {
      return false;
    }
    int previous = tokens.get(index - 1).getType();
    int next = tokens.get(index + 1).getType();
    return (previous == SqlLexer.COMMA || previous == SqlLexer.SELECT)
        && (next == SqlLexer.WORD || next == SqlLexer.QUOTED_WORD);
  }

  private <T> Attempt<T> attempt(Function<SqlGrammar, T> rule, PredictionMode mode) {
    SqlGrammar grammar = new SqlGrammar(new WatchedTokens(tokens));
    grammar.removeErrorListeners();
    grammar.setErrorHandler(new BailErrorStrategy());
    grammar.getInterpreter().setPredictionMode(mode);
    try {
      return new Attempt<>(rule.apply(grammar), Integer.MAX_VALUE);
    } catch (ParseCancellationException e) {
      RecognitionException failure = (RecognitionException) requireNonNull(e.getCause());
      return new Attempt<>(null, failure.getOffendingToken().getTokenIndex());
    }
  }

  /** Lets a long parse be cancelled. Looking ahead consumes tokens too. */
  private static final class WatchedTokens extends CommonTokenStream {
    private static final int TOKENS_BETWEEN_CHECKS = 256;

    private int consumed;

    WatchedTokens(List<CommonToken> tokens) {
      super(new ListTokenSource(tokens));
    }

    @Override
    public void consume() {
      if (++consumed % TOKENS_BETWEEN_CHECKS == 0) {
        Cancellation.check();
      }
      super.consume();
    }
  }

  private SqlException syntaxError(int index) {
    Token token = tokens.get(index);
    if (token.getType() == SqlLexer.PIPE) {
      return source.unsupported(token, "Pipe syntax");
    }
    if (isFromAfterSelectList(index) && tokens.get(index - 1).getType() == SqlLexer.COMMA) {
      return source.error(
          tokens.get(index - 1), "TRAILING_COMMA_IN_SELECT", "The select list ends with a comma.");
    }
    String text = token.getText();
    String detail;
    if (token.getType() == Token.EOF) {
      detail = "The text ends too early.";
    } else if (text.equals("'") || text.equals("\"") || text.equals("`")) {
      detail = "This quote is never closed.";
    } else if (token.getType() == SqlLexer.SEMICOLON) {
      detail = "A semicolon may only follow one complete statement.";
    } else {
      detail =
          "Did not expect "
              + (token.getType() == SqlLexer.STRING ? text : "'" + text + "'")
              + " here.";
    }
    return source.error(token, "PARSE_SYNTAX_ERROR", detail);
  }
}
