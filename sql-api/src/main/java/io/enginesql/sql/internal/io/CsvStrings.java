package io.enginesql.sql.internal.io;

import io.enginesql.connector.Options;
import io.enginesql.core.Row;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.CsvDialect;
import io.enginesql.function.internal.format.CsvText;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.function.internal.format.TextTypes;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads each string as one record of CSV, whatever line breaks it has. Blank strings and comments
 * are passed over, and so is every string that repeats the header.
 */
public record CsvStrings(Options options, SqlSettings settings) {
  /** Runs the query for its first record if that names the columns, and whole to infer types. */
  public Frame read(Frame strings, @Nullable StructType given) {
    Frame records = records(strings);
    boolean hasHeader = options.flag("header", false);
    String first = hasHeader || given == null ? firstOf(records) : null;
    List<String> cells = first == null ? List.of() : syntax().cells(first);
    if (hasHeader && first != null) {
      records = records.where(OperatorCall.of("!=", records.column(0), Calls.literal(first)));
      if (given != null && !options.flag("enforceSchema", true)) {
        checkHeader(cells, given);
      }
    }
    StructType schema =
        given == null
            ? infer(
                records, CsvText.columnNames(hasHeader ? cells : List.of(), cells.size(), settings))
            : StringParser.relaxed(given);
    return StringParser.parse(records, "csv", schema, options, syntax().parsing(schema));
  }

  private Frame records(Frame strings) {
    ExpressionNode text = strings.column(0);
    Frame filled = strings.where(Calls.function("rlike", List.of(text, Calls.literal("\\S"))));
    int comment = CsvDialect.of(options, false).comment();
    if (comment == CsvDialect.NONE) {
      return filled;
    }
    ExpressionNode isComment =
        Calls.function("startswith", List.of(text, Calls.literal(Character.toString(comment))));
    return filled.where(OperatorCall.of("not", isComment));
  }

  private static @Nullable String firstOf(Frame records) {
    List<Row> rows = records.limit(1).run("csv").collect();
    return rows.isEmpty() ? null : rows.get(0).getString(0);
  }

  private void checkHeader(List<String> header, StructType schema) {
    List<String> expected = new ArrayList<>(List.of(schema.fieldNames()));
    expected.remove(ParseMode.corruptColumnName(options, settings));
    if (!settings.sameName(String.join("\n", header), String.join("\n", expected))) {
      throw new SqlException(
          "CSV_HEADER_MISMATCH",
          "The strings have the header " + header + ", but are read as " + expected + ".");
    }
  }

  private StructType infer(Frame records, List<String> names) {
    int width = names.size();
    DataType[] types = new DataType[width];
    Arrays.fill(types, DataTypes.NullType);
    if (options.flag("inferSchema", false)) {
      for (DataType[] part : records.run("csv").run(syntax().inference(width))) {
        Arrays.setAll(types, i -> TextTypes.merge(types[i], part[i]));
      }
    }
    return DataTypes.createStructType(
        Lists.map(
            Lists.range(0, width),
            i -> DataTypes.createStructField(names.get(i), TextTypes.finish(types[i]), true)));
  }

  private CsvRecords syntax() {
    return new CsvRecords(options, settings);
  }
}
