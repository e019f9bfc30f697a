package io.enginesql.cli;

import io.enginesql.core.Row;
import io.enginesql.sql.Dataset;
import io.enginesql.types.BinaryType;
import io.enginesql.types.NumericType;
import io.enginesql.types.StructField;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints a result as an aligned table. Values are written as a cast to STRING writes them. */
final class TablePrinter {
  private TablePrinter() {}

  static void print(Dataset<Row> result, PrintWriter out) {
    StructField[] fields = result.schema().fields();
    if (fields.length == 0) {
      return;
    }
    String[] positions =
        IntStream.range(0, fields.length).mapToObj(column -> "c" + column).toArray(String[]::new);
    String[] asText =
        IntStream.range(0, fields.length)
            .mapToObj(
                column ->
                    fields[column].dataType() instanceof BinaryType
                        ? "hex(c" + column + ")"
                        : "CAST(c" + column + " AS STRING)")
            .toArray(String[]::new);
    List<Row> rows = result.toDF(positions).selectExpr(asText).collectAsList();
    if (rows.size() == 1 && fields.length == 1 && fields[0].name().equals("plan")) {
      String.valueOf(rows.get(0).get(0)).lines().map(TablePrinter::inert).forEach(out::println);
      return;
    }
    List<List<String>> lines = new ArrayList<>();
    lines.add(Arrays.stream(fields).map(field -> inert(field.name())).toList());
    rows.forEach(
        row ->
            lines.add(
                IntStream.range(0, fields.length)
                    .mapToObj(column -> inert(Objects.toString(row.get(column), "NULL")))
                    .toList()));
    int[] widths =
        IntStream.range(0, fields.length)
            .map(column -> lines.stream().mapToInt(line -> width(line.get(column))).max().orElse(0))
            .toArray();
    String rule =
        Arrays.stream(widths).mapToObj("-"::repeat).collect(Collectors.joining("-+-", "+-", "-+"));
    out.println(rule);
    out.println(line(lines.get(0), widths, fields));
    out.println(rule);
    lines.stream().skip(1).forEach(cells -> out.println(line(cells, widths, fields)));
    out.println(rule);
  }

  private static String line(List<String> cells, int[] widths, StructField[] fields) {
    StringJoiner line = new StringJoiner(" | ", "| ", " |");
    for (int column = 0; column < widths.length; column++) {
      String padding = " ".repeat(widths[column] - width(cells.get(column)));
      line.add(
          fields[column].dataType() instanceof NumericType
              ? padding + cells.get(column)
              : cells.get(column) + padding);
    }
    return line.toString();
  }

  private static int width(String text) {
    return text.codePoints().map(character -> Character.isIdeographic(character) ? 2 : 1).sum();
  }

  /** Spells out control characters, which could otherwise command the terminal. */
  private static String inert(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            character -> {
              if (Character.isISOControl(character)) {
                safe.append(
                    character == '\n'
                        ? "\\n"
                        : character == '\t' ? "\\t" : String.format("\\u%04x", character));
              } else {
                safe.appendCodePoint(character);
              }
            });
    return safe.toString();
  }
}
