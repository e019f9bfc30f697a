package io.enginesql.sql.internal.io;

import io.enginesql.connector.Options;
import io.enginesql.core.Row;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.format.CsvDialect;
import io.enginesql.function.format.CsvRowReader;
import io.enginesql.function.format.CsvText;
import io.enginesql.function.format.CsvTokenizer;
import io.enginesql.function.format.ParseMode;
import io.enginesql.function.format.TextTypes;
import io.enginesql.function.format.ValueFormats;
import io.enginesql.parser.expression.OperatorCall;
import io.enginesql.parser.tree.ExpressionNode;
import io.enginesql.planner.rel.Lists;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.Bytes;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads each string as one record of CSV, whatever line breaks it has. Blank strings and comments
 * are passed over, and so is every string that repeats the header.
 */
public record CsvStrings(Options options, SqlSettings settings) implements Serializable {
  /** Runs the query for its first record if that names the columns, and whole to infer types. */
  public Frame read(Frame strings, @Nullable StructType given) {
    Frame records = records(strings);
    boolean hasHeader = options.flag("header", false);
    String first = hasHeader || given == null ? firstOf(records) : null;
    List<String> cells = first == null ? List.of() : cells(first);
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
    return StringParser.parse(records, "csv", schema, options, () -> reader(schema));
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

  private List<String> cells(String text) {
    CsvTokenizer record = tokenizer();
    tokenize(Bytes.of(text), record);
    return IntStream.range(0, record.count()).mapToObj(record::text).toList();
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
    DataType[] types = typesOf(Collections.emptyIterator(), width);
    if (options.flag("inferSchema", false)) {
      for (DataType[] part :
          records
              .run("csv")
              .run((batches, task) -> typesOf(StringParser.strings(batches), width))) {
        Arrays.setAll(types, i -> TextTypes.merge(types[i], part[i]));
      }
    }
    return DataTypes.createStructType(
        Lists.map(
            Lists.range(0, width),
            i -> DataTypes.createStructField(names.get(i), TextTypes.finish(types[i]), true)));
  }

  private DataType[] typesOf(Iterator<Bytes> texts, int width) {
    TextTypes inference = new TextTypes(new ValueFormats(options, settings));
    CsvRowReader nulls = new CsvRowReader(List.of(), options, false);
    CsvTokenizer record = tokenizer();
    DataType[] types = new DataType[width];
    Arrays.fill(types, DataTypes.NullType);
    while (texts.hasNext()) {
      tokenize(texts.next(), record);
      for (int i = 0; i < Math.min(width, record.count()); i++) {
        if (!nulls.isNull(record, i)) {
          types[i] = inference.widen(types[i], record.data(), record.start(i), record.end(i));
        }
      }
    }
    return types;
  }

  private StringParser.Reader reader(StructType schema) {
    CsvRowReader converter = CsvText.rowReader(schema, options, settings);
    int width = schema.size() - (ParseMode.corruptColumn(schema, options, settings) < 0 ? 0 : 1);
    CsvTokenizer record = tokenizer();
    return (text, rows, malformed) -> {
      int end = tokenize(text, record);
      String fault = converter.read(record, rows);
      if (end == CsvTokenizer.OPEN_QUOTE) {
        fault = "a quote is never closed";
      } else if (record.count() != width) {
        fault = CsvText.wrongWidth(record.count(), width);
      }
      if (fault != null) {
        malformed.accept(fault);
      }
    };
  }

  /** A line end after the last field is no part of that. */
  private static int tokenize(Bytes text, CsvTokenizer record) {
    byte[] data = text.data();
    int end = text.end();
    while (end > text.start() && (data[end - 1] == '\n' || data[end - 1] == '\r')) {
      end--;
    }
    return record.read(data, text.start(), end);
  }

  private CsvTokenizer tokenizer() {
    return new CsvTokenizer(CsvDialect.of(options, false), false);
  }
}
