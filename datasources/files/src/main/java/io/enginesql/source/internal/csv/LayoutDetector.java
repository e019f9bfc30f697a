package io.enginesql.source.internal.csv;

import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.CsvDialect;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.text.TextFile;
import io.enginesql.source.internal.text.TextWindow;
import io.enginesql.vector.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Judges a file's separator, escape, title and header by its first rows. Options go before it. */
final class LayoutDetector {
  private static final List<String> SEPARATORS = List.of("\t", ";", "|", ",");

  /** The ASCII unit separator, for a file of one column. */
  private static final String NO_SEPARATOR = "\u001f";

  private static final int ROWS = 200;
  private static final int MOST_TITLES = 20;
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;]*");
  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

  private final TextFile text;
  private final Options options;
  private final ColumnGuess.Judge judge;

  private record Row(List<String> cells, long start, long end) {
    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  /**
   * The first rows under one dialect.
   *
   * @param width the commonest number of fields
   * @param faults the rows with a quote that is open or stray
   */
  private record Reading(CsvDialect dialect, List<Row> rows, int width, int faults) {
    long agreeing() {
      return rows.stream().filter(row -> row.cells.size() == width).count();
    }

    long divided() {
      return rows.stream().filter(row -> row.cells.size() > 1).count();
    }

    double score() {
      return (agreeing() + divided() / 2.0 - faults) / Math.max(1, rows.size());
    }
  }

  LayoutDetector(TextFile text, Options options) {
    this.text = text;
    this.options = options.withDefault("multiLine", "true");
    this.judge = new ColumnGuess.Judge(new ValueFormats(options, SqlSettings.DEFAULTS));
  }

  CsvLayout detect(long from) throws IOException {
    long start = from;
    String declared = options.get(options.has("sep") ? "sep" : "delimiter");
    try (TextWindow window = text.open(Extent.whole(text.file(), false), from)) {
      if (window.nextLine() && window.lineLimit() - window.lineStart() < 64) {
        int length = window.lineLimit() - window.lineStart();
        Matcher line =
            DECLARATION.matcher(new Bytes(window.data(), window.lineStart(), length).toString());
        if (line.matches()) {
          declared = declared == null ? line.group(1) : declared;
          start = window.offset(window.position());
        }
      }
    }
    Reading reading = declared == null ? bestReading(start) : read(declared, start);
    List<Row> rows = reading.rows;
    if (rows.isEmpty()) {
      return new CsvLayout(text, reading.dialect, null, 0, start, 0);
    }
    int titles = options.has("skipRows") ? 0 : titles(reading);
    Row first = rows.get(titles);
    boolean named = options.flag("header", titles > 0 || isHeader(rows));
    int width = Math.max(first.cells.size(), named ? 0 : reading.width);
    return new CsvLayout(
        text,
        reading.dialect,
        named ? first.cells : null,
        width,
        named ? first.end : start,
        titles);
  }

  private Reading bestReading(long start) throws IOException {
    Reading best = null;
    for (String separator : SEPARATORS) {
      Reading next = read(separator, start);
      // A first row that is not divided is a title only if a header follows it.
      boolean plausible = next.width > 1 && next.rows.get(titles(next)).cells.size() > 1;
      boolean ragged = next.width <= 1 && next.divided() > 1 && next.rows.get(0).cells.size() > 1;
      if ((plausible || ragged) && (best == null || isBetter(next, best))) {
        best = next;
      }
    }
    return best == null ? read(NO_SEPARATOR, start) : best;
  }

  /** On a tie the comma loses, since it is also common in text and in numbers. */
  private static boolean isBetter(Reading next, Reading best) {
    boolean tie = Math.abs(next.score() - best.score()) < 0.001;
    return tie ? next.width > 2 * best.width : next.score() > best.score();
  }

  private Reading read(String separator, long start) throws IOException {
    Options chosen = options.with("sep", separator);
    Reading standard = read(CsvDialect.of(chosen.withDefault("escape", ""), true), start);
    if (standard.faults == 0 || options.has("escape")) {
      return standard;
    }
    Reading escaped = read(CsvDialect.of(chosen, true), start);
    return escaped.faults < standard.faults ? escaped : standard;
  }

  private Reading read(CsvDialect dialect, long start) throws IOException {
    List<Row> rows = new ArrayList<>();
    Map<Integer, Integer> widths = new HashMap<>();
    int width = 0;
    int faults = 0;
    try (TextWindow window = text.open(Extent.whole(text.file(), false), start)) {
      CsvRecords records = new CsvRecords(window, dialect, true);
      while (rows.size() < ROWS && records.next()) {
        rows.add(new Row(records.texts(), records.offset(), records.nextOffset()));
        faults += records.hasOpenQuote() || records.fields().hasStrayQuote() ? 1 : 0;
        int count = records.fields().count();
        int lead = widths.merge(count, 1, Integer::sum) - widths.getOrDefault(width, 0);
        width = lead > 0 || (lead == 0 && count > width) ? count : width;
      }
    }
    return new Reading(dialect, rows, width, faults);
  }

  /** The sparse rows at the top, if what follows them is a header. */
  private int titles(Reading reading) {
    List<Row> rows = reading.rows;
    int count = 0;
    while (count < Math.min(rows.size(), MOST_TITLES) && isSparse(rows.get(count), reading.width)) {
      count++;
    }
    boolean header =
        count > 0
            && count < rows.size() - 1
            && !isSparse(rows.get(count), reading.width)
            && rows.get(count).cells.stream()
                .noneMatch(cell -> judge.isTyped(cell) && !isYear(cell));
    return header ? count : 0;
  }

  private static boolean isSparse(Row row, int width) {
    int filled = row.filled();
    return filled < width && (2 * filled <= width || (filled <= 2 && !row.cells.get(0).isEmpty()));
  }

  private boolean isHeader(List<Row> rows) {
    List<String> first = rows.get(0).cells;
    List<String> typed = first.stream().filter(judge::isTyped).toList();
    if (typed.isEmpty() || (typed.size() > 1 && areSuccessiveYears(typed))) {
      return true;
    }
    for (int column = 0; column < first.size(); column++) {
      int position = column;
      List<String> below =
          rows.stream()
              .skip(1)
              .filter(row -> position < row.cells.size() && !row.cells.get(position).isEmpty())
              .map(row -> row.cells.get(position))
              .toList();
      String top = first.get(column);
      if (!top.isEmpty()
          && !judge.isTyped(top)
          && !below.isEmpty()
          && below.stream().allMatch(judge::isTyped)) {
        return true;
      }
    }
    return false;
  }

  private static boolean areSuccessiveYears(List<String> cells) {
    return cells.stream().allMatch(LayoutDetector::isYear)
        && IntStream.range(1, cells.size())
            .allMatch(
                i ->
                    Math.abs(Integer.parseInt(cells.get(i)) - Integer.parseInt(cells.get(i - 1)))
                        == 1);
  }

  private static boolean isYear(String cell) {
    return YEAR.matcher(cell).matches();
  }
}
