package io.enginesql.function.internal.format;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.StructBuilder;
import java.util.Arrays;
import java.util.List;

/** What becomes of a record that is malformed or does not fit the schema. */
public enum ParseMode {
  /** Its bad fields are null, and its text goes to the corrupt record column if there is one. */
  PERMISSIVE,
  DROPMALFORMED,
  FAILFAST;

  public static ParseMode of(Options options, ParseMode fallback) {
    return valueOf(
        options.choice(
            "mode", fallback.name(), List.of("PERMISSIVE", "DROPMALFORMED", "FAILFAST")));
  }

  /** The mode of a function, which has no way to drop a row. */
  static ParseMode ofFunction(Options options, String function) {
    ParseMode mode = of(options, PERMISSIVE);
    if (mode == DROPMALFORMED) {
      throw new AnalysisException(
          "PARSE_MODE_UNSUPPORTED", function + " takes the modes PERMISSIVE and FAILFAST only.");
    }
    return mode;
  }

  public static String corruptColumnName(Options options, SqlSettings settings) {
    return options.text("columnNameOfCorruptRecord", settings.get(Settings.CORRUPT_RECORD_COLUMN));
  }

  /** The position of the column for the text of malformed records, or -1. */
  public static int corruptColumn(StructType schema, Options options, SqlSettings settings) {
    String name = corruptColumnName(options, settings);
    int index = Arrays.asList(schema.fieldNames()).indexOf(name);
    if (index >= 0 && schema.apply(index).dataType().kind() != TypeKind.STRING) {
      throw new AnalysisException(
          "INVALID_CORRUPT_RECORD_TYPE",
          "The column `" + name + "` takes text, so it must be STRING.");
    }
    return index;
  }

  /** Puts a record's text into the last row, whose other fields stay. */
  public static void keepText(StructBuilder rows, int column, byte[] data, int start, int end) {
    if (column >= 0) {
      rows.field(column).removeLast();
      ((BytesBuilder) rows.field(column)).append(data, start, end - start);
    }
  }

  /** The error of the mode FAILFAST. */
  public static SqlException failure(String detail) {
    return new SqlException("MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION", detail);
  }

  /** Says that a text is not a value of a column's type. */
  static String misfit(String column, String text, DataType type) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return "column `" + column + "`: '" + shown + "' is not a value of " + type.sql();
  }
}
