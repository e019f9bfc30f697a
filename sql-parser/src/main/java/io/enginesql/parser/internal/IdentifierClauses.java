package io.enginesql.parser.internal;

import io.enginesql.parser.internal.grammar.SqlLexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Replaces each {@code IDENTIFIER('a.b')} by the name in it, wherever a name may stand. */
final class IdentifierClauses {
  private IdentifierClauses() {}

  static List<CommonToken> expand(
      List<CommonToken> tokens, Source source, Map<String, String> stringParameters) {
    List<CommonToken> expanded = new ArrayList<>(tokens.size());
    int index = 0;
    while (index < tokens.size()) {
      CommonToken token = tokens.get(index++);
      if (!isClause(token, tokens, index)) {
        expanded.add(token);
        continue;
      }
      StringBuilder name = new StringBuilder();
      for (index++; tokens.get(index).getType() != SqlLexer.RPAREN; index++) {
        Token part = tokens.get(index);
        if (part.getType() == SqlLexer.STRING) {
          name.append(source.string(part));
        } else if (part.getType() == SqlLexer.COLON
            && stringParameters.containsKey(tokens.get(index + 1).getText())) {
          name.append(stringParameters.get(tokens.get(++index).getText()));
        } else if (part.getType() != SqlLexer.CONCAT) {
          throw source.error(
              part,
              "NOT_A_CONSTANT_STRING.NOT_CONSTANT",
              "IDENTIFIER takes string literals and named string parameters, which || may join.");
        }
      }
      Token close = tokens.get(index++);
      List<String> parts = new EngineParser(source.settings()).multipartIdentifier(name.toString());
      for (int i = 0; i < parts.size(); i++) {
        if (i > 0) {
          expanded.add(spanning(token, close, SqlLexer.DOT, "."));
        }
        expanded.add(
            spanning(
                token, close, SqlLexer.QUOTED_WORD, "`" + parts.get(i).replace("`", "``") + "`"));
      }
    }
    return expanded;
  }

  private static boolean isClause(Token token, List<CommonToken> tokens, int next) {
    if (token.getType() != SqlLexer.WORD || tokens.get(next).getType() != SqlLexer.LPAREN) {
      return false;
    }
    // A table may be called identifier and have a list of columns.
    int argument = tokens.get(next + 1).getType();
    return (argument == SqlLexer.STRING || argument == SqlLexer.COLON)
        && token.getText().equalsIgnoreCase("identifier");
  }

  private static CommonToken spanning(Token first, Token last, int type, String text) {
    CommonToken token = new CommonToken(first);
    token.setType(type);
    token.setText(text);
    token.setStopIndex(last.getStopIndex());
    return token;
  }
}
