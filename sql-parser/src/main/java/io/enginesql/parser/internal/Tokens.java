package io.enginesql.parser.internal;

import io.enginesql.core.internal.settings.Settings;
import io.enginesql.parser.internal.grammar.SqlLexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/** Cuts text into tokens. */
final class Tokens {
  private Tokens() {}

  /**
   * The tokens of one statement, with keywords marked, and with EOF in place of final semicolons.
   */
  static List<CommonToken> of(Source source, Map<String, String> stringParameters) {
    SqlLexer lexer = new SqlLexer(CharStreams.fromString(source.text()));
    List<CommonToken> tokens = readAll(lexer);
    CommonToken end = tokens.remove(tokens.size() - 1);
    if (lexer._mode != Lexer.DEFAULT_MODE) {
      throw source.error(
          end,
          "UNCLOSED_BRACKETED_COMMENT",
          "A comment that starts with /* has no */. Comments nest, so each inner one needs its"
              + " own.");
    }
    while (!tokens.isEmpty() && tokens.get(tokens.size() - 1).getType() == SqlLexer.SEMICOLON) {
      tokens.remove(tokens.size() - 1);
    }
    tokens.add(end);
    if (source.settings().ansi() && source.settings().get(Settings.DOUBLE_QUOTED_IDENTIFIERS)) {
      for (CommonToken token : tokens) {
        if (token.getType() == SqlLexer.STRING && token.getText().startsWith("\"")) {
          token.setType(SqlLexer.QUOTED_WORD);
        }
      }
    }
    List<CommonToken> expanded = IdentifierClauses.expand(tokens, source, stringParameters);
    Keywords.mark(expanded);
    return expanded;
  }

  static List<EngineParser.ScriptStatement> split(String script) {
    SqlLexer lexer = new SqlLexer(CharStreams.fromString(script));
    List<CommonToken> tokens = readAll(lexer);
    List<EngineParser.ScriptStatement> statements = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.getType() == Token.EOF && lexer._mode != Lexer.DEFAULT_MODE) {
        // Keeps an unclosed comment, so that parsing reports it.
        Token before = first == 0 ? null : tokens.get(first - 1);
        Interval rest =
            Interval.of(before == null ? 0 : before.getStopIndex() + 1, token.getStopIndex());
        statements.add(
            new EngineParser.ScriptStatement(
                token.getInputStream().getText(rest), before == null ? 1 : before.getLine()));
      } else if (token.getType() == SqlLexer.SEMICOLON || token.getType() == Token.EOF) {
        if (i > first) {
          statements.add(
              new EngineParser.ScriptStatement(
                  Source.written(tokens.get(first), tokens.get(i - 1)),
                  tokens.get(first).getLine()));
        }
        first = i + 1;
      }
    }
    return statements;
  }

  private static List<CommonToken> readAll(SqlLexer lexer) {
    List<CommonToken> tokens = new ArrayList<>();
    CommonToken token;
    do {
      token = (CommonToken) lexer.nextToken();
      tokens.add(token);
    } while (token.getType() != Token.EOF);
    return tokens;
  }
}
