package io.enginesql.function.internal.format;

import io.enginesql.connector.Options;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a text is cut into records and fields.
 *
 * @param quote an ASCII character or {@link #NONE}, as are {@code escape} and {@code comment}
 * @param lineEnd the end of a record, or empty for any of LF, CRLF and CR
 * @param strayQuotes Spark's {@code unescapedQuoteHandling}
 */
public record CsvDialect(
    String separator,
    int quote,
    int escape,
    int comment,
    String lineEnd,
    boolean multiLine,
    boolean trimsStart,
    boolean trimsEnd,
    StrayQuotes strayQuotes)
    implements Serializable {

  /** Equal to no byte. */
  public static final int NONE = 0x100;

  /** The options that CSV's readers and writers take. */
  public static final String OPTIONS =
      """
      sep delimiter quote escape charToEscapeQuoteEscaping comment lineSep multiLine nullValue
      emptyValue ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace unescapedQuoteHandling quoteAll
      escapeQuotes preferDate mode columnNameOfCorruptRecord maxColumns maxCharsPerColumn""";

  /** What a quote in the middle of a quoted field does. */
  public enum StrayQuotes {
    STOP_AT_DELIMITER,
    BACK_TO_DELIMITER,
    STOP_AT_CLOSING_QUOTE,
    SKIP_VALUE,
    RAISE_ERROR
  }

  /**
   * @param trims whether spaces around a field go unless the options say otherwise
   */
  public static CsvDialect of(Options options, boolean trims) {
    String name = options.has("sep") ? "sep" : "delimiter";
    String separator =
        options.text(name, ",").replace("\\t", "\t").replace("\\\\", "\\").replace("\\u0000", "\0");
    if (separator.isEmpty()) {
      throw options.invalid(name, "at least one character");
    }
    List<String> handlings = Stream.of(StrayQuotes.values()).map(Enum::name).toList();
    return new CsvDialect(
        separator,
        character(options, "quote", '"'),
        character(options, "escape", '\\'),
        character(options, "comment", NONE),
        lineEnd(options),
        options.flag("multiLine", false),
        options.flag("ignoreLeadingWhiteSpace", trims),
        options.flag("ignoreTrailingWhiteSpace", trims),
        StrayQuotes.valueOf(options.choice("unescapedQuoteHandling", handlings.get(0), handlings)));
  }

  public CsvDialect withMultiLine(boolean allowed) {
    return new CsvDialect(
        separator, quote, escape, comment, lineEnd, allowed, trimsStart, trimsEnd, strayQuotes);
  }

  /** The option {@code lineSep}, or the empty string without it. */
  public static String lineEnd(Options options) {
    if ("".equals(options.get("lineSep"))) {
      throw options.invalid("lineSep", "at least one character");
    }
    return options.text("lineSep", "");
  }

  private static int character(Options options, String name, int fallback) {
    String text = options.get(name);
    if (text == null) {
      return fallback;
    }
    if (text.length() > 1 || (text.length() == 1 && text.charAt(0) >= 0x80)) {
      throw options.invalid(name, "one ASCII character, or empty for none");
    }
    return text.isEmpty() || text.charAt(0) == 0 ? NONE : text.charAt(0);
  }
}
