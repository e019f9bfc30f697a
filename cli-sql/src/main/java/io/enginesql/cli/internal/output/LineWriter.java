package io.enginesql.cli.internal.output;

import io.enginesql.types.NumericType;
import io.enginesql.types.StructField;
import java.io.IOException;
import java.io.Writer;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes each row as a line of separated values. */
final class LineWriter implements RowWriter {
  private static final String FORMULA_STARTS = "=+-@\t\r\n";
  private static final String MARKDOWN_SIGNS = "\\`*_[]<>|&~$";

  private final Writer out;
  private final Format format;
  private final StructField[] fields;
  private final boolean terminal;

  LineWriter(Writer out, Format format, StructField[] fields, boolean terminal) {
    this.out = out;
    this.format = format;
    this.fields = fields;
    this.terminal = terminal;
  }

  void header() throws IOException {
    if (format == Format.EXCEL) {
      out.write('\uFEFF');
    }
    line(Stream.of(fields).map(StructField::name).toArray(String[]::new), true);
    if (format == Format.MARKDOWN) {
      out.write(
          Stream.of(fields)
              .map(field -> field.dataType() instanceof NumericType ? "---:" : "---")
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
  }

  @Override
  public void write(@Nullable String[] row) throws IOException {
    line(row, false);
  }

  private void line(@Nullable String[] row, boolean header) throws IOException {
    StringJoiner line =
        switch (format) {
          case CSV, EXCEL -> new StringJoiner(",", "", "\n");
          case MARKDOWN -> new StringJoiner(" | ", "| ", " |\n");
          default -> new StringJoiner("\t", "", "\n");
        };
    for (int column = 0; column < row.length; column++) {
      String value = row[column];
      String cell =
          value == null
              ? missing()
              : cell(value, !header && fields[column].dataType() instanceof NumericType);
      line.add(terminal ? TerminalText.inertLines(cell) : cell);
    }
    out.write(line.toString());
  }

  private String missing() {
    return switch (format) {
      case CSV, EXCEL -> "";
      case TSV -> "\\N";
      default -> "NULL";
    };
  }

  private String cell(String text, boolean number) {
    if (number) {
      return text;
    }
    return switch (format) {
      case CSV -> quoted(text);
      case EXCEL ->
          quoted(
              !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
      case TSV ->
          text.replace("\\", "\\\\").replace("\t", "\\t").replace("\n", "\\n").replace("\r", "\\r");
      case MARKDOWN -> markdown(TerminalText.inert(text));
      default -> text;
    };
  }

  private static String quoted(String text) {
    boolean plain =
        !text.isEmpty() && text.chars().allMatch(character -> ",;\"\t\r\n".indexOf(character) < 0);
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static String markdown(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char character : text.toCharArray()) {
      if (MARKDOWN_SIGNS.indexOf(character) >= 0) {
        escaped.append('\\');
      }
      escaped.append(character);
    }
    return escaped.toString();
  }
}
