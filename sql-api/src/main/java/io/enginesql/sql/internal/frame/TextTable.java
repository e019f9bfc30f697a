package io.enginesql.sql.internal.frame;

import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.types.internal.Types;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays rows out as {@code show} prints them. */
public final class TextTable {
  private static final int LEAST_WIDTH = 3;
  private static final Pattern FULL_WIDTH =
      Pattern.compile(
          "[\\u1100-\\u115F\\u2E80-\\uA4CF\\uAC00-\\uD7A3\\uF900-\\uFAFF\\uFE10-\\uFE19\\uFE30-\\uFE6F\\uFF00-\\uFF60\\uFFE0-\\uFFE6]");

  private final List<String> header;
  private final List<List<String>> rows;
  private final boolean alignsRight;

  private TextTable(List<String> header, List<List<String>> rows, boolean alignsRight) {
    this.header = header;
    this.rows = rows;
    this.alignsRight = alignsRight;
  }

  /** Cells are cut to {@code truncate} characters, if that is positive. */
  public static String of(Frame frame, int rowCount, int truncate, boolean vertical) {
    int count = Math.max(0, Math.min(rowCount, Integer.MAX_VALUE - 1));
    List<TextWriter> writers =
        Lists.map(
            Types.fieldTypes(frame.schema()),
            type -> TextWriter.forDisplay(type, frame.settings().zone()));
    List<List<String>> rows =
        frame.limit(count + 1).run("head").collect(batch -> cells(batch, writers, truncate));
    boolean hasMore = rows.size() > count;
    TextTable table =
        new TextTable(
            Lists.map(frame.positions(), i -> escaped(frame.name(i))),
            hasMore ? rows.subList(0, count) : rows,
            truncate > 0);
    String footer =
        vertical && table.rows.isEmpty()
            ? "(0 rows)"
            : hasMore ? "only showing top " + count + (count == 1 ? " row" : " rows") : "";
    return (vertical ? table.records() : table.grid()) + footer;
  }

  private static List<List<String>> cells(Batch batch, List<TextWriter> writers, int truncate) {
    List<FlatVector> columns = Stream.of(batch.columns()).map(Vector::flatten).toList();
    return Lists.map(
        Lists.range(0, batch.size()),
        row ->
            Lists.map(
                Lists.range(0, columns.size()),
                i ->
                    cut(
                        columns.get(i).isNull(row)
                            ? "NULL"
                            : escaped(writers.get(i).text(columns.get(i), row)),
                        truncate)));
  }

  private static String cut(String text, int most) {
    if (most <= 0 || text.length() <= most) {
      return text;
    }
    return most < 4 ? text.substring(0, most) : text.substring(0, most - 3) + "...";
  }

  private static String escaped(String text) {
    return text.replace("\n", "\\n")
        .replace("\r", "\\r")
        .replace("\t", "\\t")
        .replace("\f", "\\f")
        .replace("\b", "\\b")
        .replace("\013", "\\v")
        .replace("\007", "\\a");
  }

  private String grid() {
    List<Integer> widths =
        Lists.map(
            Lists.range(0, header.size()),
            i -> widest(Stream.concat(Stream.of(header), rows.stream()).map(row -> row.get(i))));
    String rule = widths.stream().map("-"::repeat).collect(Collectors.joining("+", "+", "+\n"));
    StringBuilder text = new StringBuilder(rule).append(line(header, widths)).append(rule);
    rows.forEach(row -> text.append(line(row, widths)));
    return text.append(rule).toString();
  }

  private String line(List<String> cells, List<Integer> widths) {
    return IntStream.range(0, cells.size())
        .mapToObj(i -> padded(cells.get(i), widths.get(i), alignsRight))
        .collect(Collectors.joining("|", "|", "|\n"));
  }

  private String records() {
    int nameWidth = widest(header.stream());
    int valueWidth = widest(rows.stream().flatMap(List::stream));
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < rows.size(); row++) {
      String title = "-RECORD " + row;
      text.append(title)
          .append("-".repeat(Math.max(0, nameWidth + valueWidth + 5 - title.length())))
          .append('\n');
      for (int i = 0; i < header.size(); i++) {
        text.append(' ')
            .append(padded(header.get(i), nameWidth, false))
            .append(" | ")
            .append(padded(rows.get(row).get(i), valueWidth, false))
            .append(" \n");
      }
    }
    return text.toString();
  }

  private static String padded(String text, int width, boolean right) {
    String space = " ".repeat(width - width(text));
    return right ? space + text : text + space;
  }

  private static int widest(Stream<String> cells) {
    return cells.mapToInt(TextTable::width).reduce(LEAST_WIDTH, Math::max);
  }

  private static int width(String text) {
    return text.length() + (int) FULL_WIDTH.matcher(text).results().count();
  }
}
