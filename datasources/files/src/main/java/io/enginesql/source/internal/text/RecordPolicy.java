package io.enginesql.source.internal.text;

import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which columns a scan of CSV or JSON converts, and what becomes of malformed records.
 *
 * @param converted positions in the format's schema. The scan's own columns come first
 * @param corrupt the place among them of the column for malformed text, or -1
 * @param inferred whether the types are a guess, which a value that does not fit shows to be wrong
 */
public record RecordPolicy(
    StructType row,
    List<Integer> converted,
    int corrupt,
    ParseMode mode,
    boolean inferred,
    FileScan scan) {

  /**
   * @param guessed whether the types or the layout were detected, or inferred from a sample. A
   *     malformed record is then an error unless a mode is set
   */
  public static RecordPolicy of(
      StructType schema, FileScan scan, boolean guessed, Options options, SqlSettings settings) {
    int corrupt = ParseMode.corruptColumn(schema, options, settings);
    List<Integer> converted = new ArrayList<>(scan.columns());
    // Where being malformed shows in the answer, it must not depend on the columns asked for.
    if (converted.contains(corrupt)
        || ParseMode.of(options, ParseMode.PERMISSIVE) != ParseMode.PERMISSIVE) {
      IntStream.range(0, schema.size())
          .filter(i -> !scan.columns().contains(i))
          .forEach(converted::add);
    }
    StructType row =
        new StructType(converted.stream().map(schema::apply).toArray(StructField[]::new));
    ParseMode mode = ParseMode.of(options, guessed ? ParseMode.FAILFAST : ParseMode.PERMISSIVE);
    return new RecordPolicy(
        row, converted, converted.indexOf(corrupt), mode, guessed && !options.has("mode"), scan);
  }
}
