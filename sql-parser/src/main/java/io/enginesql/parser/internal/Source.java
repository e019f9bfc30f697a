package io.enginesql.parser.internal;

import io.enginesql.core.ParseException;
import io.enginesql.core.error.Position;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.grammar.SqlGrammar.AliasContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.IdentifierContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.IdentifierListContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.IdentifiersContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NameContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.StringContext;
import io.enginesql.parser.internal.grammar.SqlLexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/**
 * The text being parsed: positions in it, errors about it, and the values of its simplest parts.
 */
record Source(String text, SqlSettings settings) {
  Position at(Token token) {
    return new Position(text, token.getLine(), token.getCharPositionInLine() + 1);
  }

  Position at(ParserRuleContext context) {
    return at(context.getStart());
  }

  SqlException error(Token token, String condition, String detail) {
    return new ParseException(condition, detail).at(at(token));
  }

  SqlException error(ParserRuleContext context, String condition, String detail) {
    return error(context.getStart(), condition, detail);
  }

  SqlException syntaxError(ParserRuleContext context, String detail) {
    return error(context, "PARSE_SYNTAX_ERROR", detail);
  }

  SqlException unsupported(Token token, String feature) {
    return error(token, "UNSUPPORTED_FEATURE", feature + " is not supported.");
  }

  /** The part of the text that a rule matched, with its spaces and comments. */
  static String written(ParserRuleContext context) {
    if (context.getChildCount() == 0) {
      return "";
    }
    return written(context.getStart(), context.getStop());
  }

  static String written(Token first, Token last) {
    return first.getInputStream().getText(Interval.of(first.getStartIndex(), last.getStopIndex()));
  }

  static String upper(Token token) {
    return token.getText().toUpperCase(Locale.ROOT);
  }

  static String identifier(Token token) {
    String word = token.getText();
    if (token.getType() != SqlLexer.QUOTED_WORD) {
      return word;
    }
    String quote = word.substring(0, 1);
    return word.substring(1, word.length() - 1).replace(quote + quote, quote);
  }

  static String identifier(IdentifierContext context) {
    return identifier(context.getStart());
  }

  static String alias(AliasContext context) {
    return identifier(context.getStop());
  }

  /** The parts of a name, or none if the name is absent. */
  static List<String> name(@Nullable NameContext context) {
    return context == null ? List.of() : map(context.identifier(), Source::identifier);
  }

  static List<String> identifiers(@Nullable IdentifiersContext context) {
    return context == null ? List.of() : map(context.identifier(), Source::identifier);
  }

  static List<String> identifiers(@Nullable IdentifierListContext context) {
    return context == null ? List.of() : identifiers(context.identifiers());
  }

  /** The value of adjacent string literals. */
  String string(StringContext context) {
    StringBuilder value = new StringBuilder();
    for (TerminalNode part : context.STRING()) {
      value.append(string(part.getSymbol()));
    }
    return value.toString();
  }

  String string(Token token) {
    return StringLiterals.value(token.getText(), settings.get(Settings.ESCAPED_STRING_LITERALS));
  }

  @Nullable String optionalString(@Nullable StringContext context) {
    return context == null ? null : string(context);
  }

  int integer(TerminalNode number) {
    try {
      return Integer.parseInt(number.getText());
    } catch (NumberFormatException e) {
      throw error(
          number.getSymbol(),
          "PARSE_SYNTAX_ERROR",
          "A whole number up to "
              + Integer.MAX_VALUE
              + " is needed here, not "
              + number.getText()
              + ".");
    }
  }

  /** A plain loop: streams would cost start-up time and stack depth in every rule. */
  static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> convert) {
    List<R> converted = new ArrayList<>(items.size());
    for (T item : items) {
      converted.add(convert.apply(item));
    }
    return converted;
  }
}
