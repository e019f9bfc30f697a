package io.enginesql.sql.script;

import io.enginesql.core.Row;
import io.enginesql.sql.Dataset;
import io.enginesql.types.StructField;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes results as the SQL test files have them. */
public final class Answers {
  // Sums of doubles differ in their last digits with the order of their rows.
  private static final MathContext COMPARED_DIGITS = new MathContext(12);
  private static final Pattern LONG_FRACTION = Pattern.compile("\\d+\\.\\d{12,}(E-?\\d+)?");

  private Answers() {}

  /** A line of names and types, then a line for each row, sorted unless the order counts. */
  public static List<String> of(Dataset<Row> result, boolean ordered) {
    StructField[] fields = result.schema().fields();
    String[] positions =
        IntStream.range(0, fields.length).mapToObj(column -> "c" + column).toArray(String[]::new);
    String[] asText =
        IntStream.range(0, fields.length)
            .mapToObj(
                column ->
                    fields[column].dataType().catalogString().equals("binary")
                        ? "hex(c" + column + ")"
                        : "CAST(c" + column + " AS STRING)")
            .toArray(String[]::new);
    Stream<String> rows =
        result.toDF(positions).selectExpr(asText).collectAsList().stream()
            .map(row -> line(row, fields));
    String header =
        Arrays.stream(fields)
            .map(field -> escape(field.name()) + " " + field.dataType().catalogString())
            .collect(Collectors.joining(" | "));
    return Stream.concat(Stream.of(header), ordered ? rows : rows.sorted()).toList();
  }

  private static String line(Row row, StructField[] fields) {
    StringJoiner line = new StringJoiner(" | ");
    for (int column = 0; column < fields.length; column++) {
      String cell = row.getString(column);
      boolean inexact = fields[column].dataType().catalogString().contains("double");
      line.add(cell == null ? "NULL" : escape(inexact ? rounded(cell) : cell));
    }
    return line.toString();
  }

  private static String rounded(String cell) {
    return LONG_FRACTION
        .matcher(cell)
        .replaceAll(
            number ->
                Double.toString(
                    new BigDecimal(number.group()).round(COMPARED_DIGITS).doubleValue()));
  }

  /** Quotes what would be lost or mistaken in a text file. */
  private static String escape(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t")
            .replace("\0", "\\0");
    return text.isEmpty() || text.equals("NULL") || !text.equals(text.strip())
        ? "'" + escaped + "'"
        : escaped;
  }
}
