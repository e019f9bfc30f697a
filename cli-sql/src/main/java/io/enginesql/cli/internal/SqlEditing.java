package io.enginesql.cli.internal;

import io.enginesql.parser.internal.EngineParser;
import io.enginesql.rdd.EngineException;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.catalog.Table;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.EOFError;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.impl.DefaultParser;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** What the line editor knows of SQL: where a statement ends, its colours, and its words. */
final class SqlEditing implements Parser, Highlighter, Completer {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)(--[^\\n"
              + "]*|/\\*.*?(?:\\*/|$))|('(?:[^'\\\\]++|\\\\.)*+'?|\"(?:[^\"\\\\]++|\\\\.)*+\"?)|(\\d[\\w.]*)|`[^`]*`?|\\w+|.");
  private static final Pattern COMMAND = Pattern.compile("(?is)\\s*(\\..*|quit|exit)\\s*");

  /** Text that is a statement of its own only if all before it is complete. */
  private static final String PROBE = "probe";

  private final EngineSession session;
  private final CompletableFuture<Set<String>> keywords;
  private final DefaultParser words =
      new DefaultParser() {
        @Override
        public boolean isDelimiterChar(CharSequence text, int position) {
          return !Character.isLetterOrDigit(text.charAt(position)) && text.charAt(position) != '_';
        }
      }.escapeChars(new char[0]).quoteChars(new char[0]);

  SqlEditing(EngineSession session) {
    this.session = session;
    // This also loads the engine while the user types.
    this.keywords =
        CompletableFuture.supplyAsync(
            () -> Set.copyOf(firstColumn("SELECT keyword FROM sql_keywords()")));
  }

  static boolean isComplete(String input) {
    List<EngineParser.ScriptStatement> statements = EngineParser.split(input + "\n" + PROBE);
    return COMMAND.matcher(input).matches()
        || (statements.get(statements.size() - 1).text().equals(PROBE) && !hasOpenQuote(input));
  }

  private static boolean hasOpenQuote(String input) {
    return TOKEN
        .matcher(input + "\n")
        .results()
        .anyMatch(
            token -> "'\"`".indexOf(token.group().charAt(0)) >= 0 && token.end() > input.length());
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !isComplete(line)) {
      throw new EOFError(-1, -1, "The statement has no semicolon yet.");
    }
    return words.parse(line, cursor, context);
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    AttributedStringBuilder styled = new AttributedStringBuilder();
    Matcher token = TOKEN.matcher(buffer);
    while (token.find()) {
      styled.append(token.group().replaceAll("[\\p{Cc}&&[^\\n]]", " "), style(token));
    }
    return styled.toAttributedString();
  }

  private AttributedStyle style(Matcher token) {
    if (token.group(1) != null) {
      return AttributedStyle.DEFAULT.faint();
    }
    if (token.group(2) != null || token.group(3) != null) {
      return AttributedStyle.DEFAULT.foreground(AttributedStyle.YELLOW);
    }
    boolean keyword = keywords.getNow(Set.of()).contains(token.group().toUpperCase(Locale.ROOT));
    return keyword
        ? AttributedStyle.BOLD.foreground(AttributedStyle.GREEN)
        : AttributedStyle.DEFAULT;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<Table> tables = session.catalog().listTables().collectAsList();
    String text = line.line().toLowerCase(Locale.ROOT);
    List<Table> mentioned =
        tables.stream()
            .filter(table -> text.contains(table.name().toLowerCase(Locale.ROOT)))
            .toList();
    tables.forEach(table -> names.add(table.name()));
    (mentioned.isEmpty() ? tables : mentioned).forEach(table -> names.addAll(columns(table)));
    names.addAll(keywords.join());
    names.addAll(firstColumn("SHOW FUNCTIONS"));
    names.stream()
        .filter(name -> name.matches("[\\p{L}\\w]+"))
        .forEach(name -> candidates.add(new Candidate(name)));
  }

  private List<String> columns(Table table) {
    try {
      return List.of(session.table("`" + table.name().replace("`", "``") + "`").columns());
    } catch (EngineException e) {
      // A broken view must not keep the other names from being offered.
      return List.of();
    }
  }

  private List<String> firstColumn(String query) {
    return session.sql(query).collectAsList().stream()
        .map(row -> String.valueOf(row.get(0)))
        .toList();
  }
}
