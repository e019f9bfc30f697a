package io.enginesql.cli.internal.output;

import io.enginesql.types.NumericType;
import io.enginesql.types.StructField;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a table. The first rows decide the widths, so that any number of rows can follow. */
final class TableWriter implements RowWriter {
  private static final int MEASURED_ROWS = 1000;
  private static final int NARROWEST = 8;
  private static final int BORDER = 3;

  private final Writer out;
  private final StructField[] fields;
  private final int screenWidth;
  private final List<String[]> waiting = new ArrayList<>();
  private int[] widths = {};

  /** A screen width of 0 means that nothing is cut. */
  TableWriter(Writer out, StructField[] fields, int screenWidth) {
    this.out = out;
    this.fields = fields;
    this.screenWidth = screenWidth;
    waiting.add(
        Stream.of(fields).map(field -> TerminalText.inert(field.name())).toArray(String[]::new));
    waiting.add(
        Stream.of(fields)
            .map(field -> TerminalText.inert(field.dataType().simpleString()))
            .toArray(String[]::new));
  }

  @Override
  public void write(@Nullable String[] row) throws IOException {
    String[] cells = new String[row.length];
    Arrays.setAll(cells, column -> TerminalText.inert(Objects.toString(row[column], "NULL")));
    if (widths.length > 0) {
      line(cells);
      return;
    }
    waiting.add(cells);
    if (waiting.size() == MEASURED_ROWS) {
      begin();
    }
  }

  @Override
  public void finish() throws IOException {
    if (widths.length == 0) {
      begin();
    }
    rule("└", "┴", "┘");
    if (widths.length < fields.length) {
      out.write(
          widths.length
              + " of "
              + fields.length
              + " columns fit. The other formats print them all.\n");
    }
  }

  private void begin() throws IOException {
    widths = new int[fields.length];
    Arrays.setAll(
        widths,
        column ->
            waiting.stream().mapToInt(cells -> TerminalText.width(cells[column])).max().orElse(1));
    boolean canNarrow = screenWidth > 0;
    while (canNarrow && IntStream.of(widths).sum() + BORDER * widths.length + 1 > screenWidth) {
      canNarrow = narrow();
    }
    rule("┌", "┬", "┐");
    line(waiting.get(0));
    line(waiting.get(1));
    rule("├", "┼", "┤");
    for (String[] cells : waiting.subList(2, waiting.size())) {
      line(cells);
    }
    waiting.clear();
  }

  /** Narrows the widest column that holds no numbers, or else drops the last column. */
  private boolean narrow() {
    int widest = -1;
    for (int column = 0; column < widths.length; column++) {
      if (!isNumber(column) && widths[column] > (widest < 0 ? NARROWEST : widths[widest])) {
        widest = column;
      }
    }
    if (widest >= 0) {
      widths[widest] = Math.min(widths[widest] - 1, screenWidth);
    } else if (widths.length > 1) {
      widths = Arrays.copyOf(widths, widths.length - 1);
    } else {
      return false;
    }
    return true;
  }

  private boolean isNumber(int column) {
    return fields[column].dataType() instanceof NumericType;
  }

  private void rule(String left, String middle, String right) throws IOException {
    out.write(
        IntStream.of(widths)
            .mapToObj(width -> "─".repeat(width + 2))
            .collect(Collectors.joining(middle, left, right + "\n")));
  }

  private void line(String[] cells) throws IOException {
    StringJoiner line = new StringJoiner(" │ ", "│ ", " │\n");
    for (int column = 0; column < widths.length; column++) {
      String text =
          screenWidth == 0 || isNumber(column)
              ? cells[column]
              : TerminalText.cut(cells[column], widths[column]);
      String padding = " ".repeat(Math.max(0, widths[column] - TerminalText.width(text)));
      line.add(isNumber(column) ? padding + text : text + padding);
    }
    out.write(line.toString());
  }
}
