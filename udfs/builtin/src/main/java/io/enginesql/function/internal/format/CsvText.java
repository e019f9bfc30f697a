package io.enginesql.function.internal.format;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.StructVector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What {@code from_csv}, {@code to_csv} and {@code schema_of_csv} do with one text or struct. */
public final class CsvText {
  private CsvText() {}

  /** A reader that always appends a struct, or throws in the mode FAILFAST. */
  public static TextReader reader(StructType schema, Options options, SqlSettings settings) {
    ParseMode mode = ParseMode.ofFunction(options, "from_csv");
    int corrupt = ParseMode.corruptColumn(schema, options, settings);
    int width = corrupt < 0 ? schema.size() : schema.size() - 1;
    CsvTokenizer record = new CsvTokenizer(CsvDialect.of(options, false), false);
    CsvRowReader rows = rowReader(schema, options, settings);
    return (data, start, end, out) -> {
      record.read(data, start, end);
      String fault = rows.read(record, (StructBuilder) out);
      if (fault == null && record.count() != width) {
        fault = wrongWidth(record.count(), width);
      }
      if (fault != null && mode == ParseMode.FAILFAST) {
        throw ParseMode.failure("Malformed CSV: " + fault + ". The mode PERMISSIVE gives null.");
      }
      if (fault != null) {
        ParseMode.keepText((StructBuilder) out, corrupt, data, start, end);
      }
      return true;
    };
  }

  /** Converts all the fields of a record, by their positions. */
  public static CsvRowReader rowReader(StructType schema, Options options, SqlSettings settings) {
    ValueFormats formats = new ValueFormats(options, settings);
    int corrupt = ParseMode.corruptColumn(schema, options, settings);
    List<CsvRowReader.Column> columns = new ArrayList<>();
    for (int i = 0; i < schema.size(); i++) {
      StructField field = schema.apply(i);
      if (field.dataType().kind().isNested()) {
        throw new AnalysisException(
            "UNSUPPORTED_DATATYPE", "CSV cannot hold a value of " + field.dataType().sql() + ".");
      }
      columns.add(
          new CsvRowReader.Column(field, position(i, corrupt), formats.reader(field.dataType())));
    }
    return new CsvRowReader(columns, options, false);
  }

  /** The names of the columns. One that is missing or repeated gets its position, as in Spark. */
  public static List<String> columnNames(List<String> header, int width, SqlSettings settings) {
    Map<String, Integer> uses =
        new TreeMap<>(
            settings.caseSensitive() ? Comparator.naturalOrder() : String.CASE_INSENSITIVE_ORDER);
    header.forEach(name -> uses.merge(name, 1, Integer::sum));
    List<String> names = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      String name = i < header.size() ? header.get(i) : "";
      if (name.isEmpty() || uses.getOrDefault(name, 0) > 1) {
        name = (name.isEmpty() ? "_c" : name) + i;
        while (uses.putIfAbsent(name, 1) != null) {
          name += "_";
        }
      }
      names.add(name);
    }
    return names;
  }

  /** The place of a column in a record, where the corrupt record column has none. */
  public static int position(int column, int corruptColumn) {
    return column == corruptColumn
        ? -1
        : corruptColumn >= 0 && column > corruptColumn ? column - 1 : column;
  }

  public static String wrongWidth(int found, int expected) {
    return "the record has "
        + found
        + (found == 1 ? " field" : " fields")
        + " instead of "
        + expected;
  }

  public static TextWriter writer(StructType schema, Options options, SqlSettings settings) {
    CsvRowWriter rows = new CsvRowWriter(schema, new ValueFormats(options, settings), false);
    return (values, row, out) -> {
      StructVector one = (StructVector) values.gather(new int[] {row}, 1);
      FlatVector[] fields =
          IntStream.range(0, schema.size()).mapToObj(one::field).toArray(FlatVector[]::new);
      rows.writeRow(rows.render(fields), 0, out);
    };
  }

  public static StructType schemaOf(Bytes text, Options options, SqlSettings settings) {
    CsvTokenizer record = new CsvTokenizer(CsvDialect.of(options, false), false);
    record.read(text.data(), text.start(), text.end());
    CsvRowReader nulls = new CsvRowReader(List.of(), options, false);
    TextTypes types = new TextTypes(new ValueFormats(options, settings));
    StructType schema = new StructType();
    for (int i = 0; i < record.count(); i++) {
      DataType type = DataTypes.NullType;
      if (!nulls.isNull(record, i)) {
        type = types.widen(type, record.data(), record.start(i), record.end(i));
      }
      schema = schema.add("_c" + i, TextTypes.finish(type));
    }
    return schema;
  }
}
