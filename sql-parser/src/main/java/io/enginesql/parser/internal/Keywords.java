package io.enginesql.parser.internal;

import io.enginesql.parser.internal.grammar.SqlLexer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * Decides which words are keywords. Several are only when the tokens next to them fit, which spares
 * the parser from looking ahead and leaves the words free as names.
 */
final class Keywords {
  private static final Map<String, Integer> TYPES = types();

  private Keywords() {}

  /** The lexer declares keywords first. */
  static boolean isKeyword(Token token) {
    return token.getType() > 0 && token.getType() < SqlLexer.LPAREN;
  }

  static void mark(List<CommonToken> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      CommonToken token = tokens.get(i);
      if (token.getType() == SqlLexer.WORD && type(tokens, i - 1) != SqlLexer.DOT) {
        token.setType(TYPES.getOrDefault(Source.upper(token), SqlLexer.WORD));
      }
    }
    for (int i = 0; i < tokens.size(); i++) {
      if (!fits(tokens, i)) {
        tokens.get(i).setType(SqlLexer.WORD);
      } else if (isCallOf("position", tokens, i)) {
        markPositionIn(tokens, i + 2);
      }
    }
  }

  private static boolean fits(List<CommonToken> tokens, int index) {
    int previous = type(tokens, index - 1);
    int next = type(tokens, index + 1);
    return switch (type(tokens, index)) {
      case SqlLexer.CAST -> next == SqlLexer.LPAREN;
      case SqlLexer.CUBE, SqlLexer.ROLLUP -> next == SqlLexer.LPAREN || previous == SqlLexer.WITH;
      case SqlLexer.ANY -> previous == SqlLexer.LIKE || previous == SqlLexer.ILIKE;
      case SqlLexer.ALL -> previous != SqlLexer.BY;
      case SqlLexer.EXISTS ->
          previous == SqlLexer.IF
              || (previous == SqlLexer.NOT && next != SqlLexer.LPAREN)
              || startsSubquery(tokens, index + 1);
      case SqlLexer.GROUP, SqlLexer.ORDER -> next == SqlLexer.BY || previous == SqlLexer.WITHIN;
      case SqlLexer.INTERVAL -> startsInterval(tokens, index + 1);
      case SqlLexer.TRIM_SIDE -> isCallOf("trim", tokens, index - 2) && next != SqlLexer.RPAREN;
      default -> true;
    };
  }

  private static boolean startsSubquery(List<CommonToken> tokens, int index) {
    int first = index;
    while (type(tokens, first) == SqlLexer.LPAREN) {
      first++;
    }
    return first > index
        && switch (type(tokens, first)) {
          case SqlLexer.SELECT, SqlLexer.WITH, SqlLexer.VALUES, SqlLexer.TABLE, SqlLexer.FROM ->
              true;
          default -> false;
        };
  }

  private static boolean startsInterval(List<CommonToken> tokens, int index) {
    int first = type(tokens, index);
    int amount = first == SqlLexer.PLUS || first == SqlLexer.MINUS ? index + 1 : index;
    boolean hasAmount =
        type(tokens, amount) == SqlLexer.NUMBER || type(tokens, amount) == SqlLexer.STRING;
    return first == SqlLexer.TIME_UNIT
        || (hasAmount && type(tokens, amount + 1) == SqlLexer.TIME_UNIT);
  }

  private static boolean isCallOf(String function, List<CommonToken> tokens, int index) {
    return index >= 0
        && type(tokens, index + 1) == SqlLexer.LPAREN
        && tokens.get(index).getText().equalsIgnoreCase(function);
  }

  /** In {@code position(a IN b)}, IN separates the arguments. */
  private static void markPositionIn(List<CommonToken> tokens, int start) {
    int depth = 0;
    for (int i = start; i < tokens.size() && depth >= 0; i++) {
      int type = type(tokens, i);
      if (type == SqlLexer.LPAREN || type == SqlLexer.CASE) {
        depth++;
      } else if (type == SqlLexer.RPAREN
          || type == SqlLexer.END
          || (type == SqlLexer.COMMA && depth == 0)) {
        depth--;
      } else if (type == SqlLexer.IN && depth == 0) {
        tokens.get(i).setType(SqlLexer.POSITION_IN);
        return;
      }
    }
  }

  private static int type(List<CommonToken> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).getType() : Token.EOF;
  }

  private static Map<String, Integer> types() {
    Map<String, Integer> types = new HashMap<>();
    for (int type = 1; type < SqlLexer.LPAREN; type++) {
      String word = SqlLexer.VOCABULARY.getSymbolicName(type);
      // A name with an underscore is that of a class of words.
      if (word.indexOf('_') < 0) {
        types.put(word, type);
      }
    }
    for (String unit :
        List.of(
            "YEAR",
            "MONTH",
            "WEEK",
            "DAY",
            "HOUR",
            "MINUTE",
            "SECOND",
            "MILLISECOND",
            "MICROSECOND",
            "NANOSECOND")) {
      spell(types, SqlLexer.TIME_UNIT, unit, unit + "S");
    }
    spell(types, SqlLexer.ANY, "SOME");
    spell(types, SqlLexer.CAST, "TRY_CAST");
    spell(types, SqlLexer.EXCEPT, "MINUS");
    spell(types, SqlLexer.PERCENT_WORD, "PERCENT");
    spell(types, SqlLexer.PROPERTIES, "DBPROPERTIES");
    spell(types, SqlLexer.RLIKE, "REGEXP");
    spell(types, SqlLexer.SCHEMA, "DATABASE", "NAMESPACE");
    spell(types, SqlLexer.SCHEMAS, "DATABASES", "NAMESPACES");
    spell(types, SqlLexer.TEMPORARY, "TEMP");
    spell(types, SqlLexer.TRIM_SIDE, "BOTH", "LEADING", "TRAILING");
    return types;
  }

  private static void spell(Map<String, Integer> types, int type, String... words) {
    for (String word : words) {
      types.put(word, type);
    }
  }
}
