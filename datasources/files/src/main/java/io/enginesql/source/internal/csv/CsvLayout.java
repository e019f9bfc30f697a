package io.enginesql.source.internal.csv;

import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.CsvDialect;
import io.enginesql.function.internal.format.CsvText;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.text.TextFile;
import io.enginesql.source.internal.text.TextWindow;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one file is laid out.
 *
 * @param header the names as they are written, or null if the file has none
 * @param width the number of fields in the header or the first record
 * @param dataStart the offset of the first line that may hold a row
 * @param titles the lines above the table that detection passes over
 */
record CsvLayout(
    TextFile text,
    CsvDialect dialect,
    @Nullable List<String> header,
    int width,
    long dataStart,
    int titles) {

  static CsvLayout of(DataFile file, Options options) throws IOException {
    TextFile text = TextFile.of(file, options);
    long start = skipLines(text, options.number("skipRows", 0));
    if (options.flag("auto", false)) {
      return new LayoutDetector(text, options).detect(start);
    }
    CsvDialect dialect = CsvDialect.of(options, false);
    try (TextWindow window = text.open(Extent.whole(file, false), start)) {
      CsvRecords records = new CsvRecords(window, dialect, false);
      if (!records.next()) {
        return new CsvLayout(text, dialect, null, 0, start, 0);
      }
      int width = records.fields().count();
      if (!options.flag("header", false)) {
        return new CsvLayout(text, dialect, null, width, start, 0);
      }
      records.checkQuotes();
      return new CsvLayout(text, dialect, records.texts(), width, records.nextOffset(), 0);
    }
  }

  private static long skipLines(TextFile text, long count) throws IOException {
    if (count <= 0) {
      return 0;
    }
    try (TextWindow window = text.open()) {
      long left = count;
      while (left > 0 && window.nextLine()) {
        left--;
      }
      return window.offset(window.position());
    }
  }

  List<String> names(SqlSettings settings) {
    return CsvText.columnNames(header == null ? List.of() : header, width, settings);
  }

  boolean isNamed(int position) {
    return header != null && position < header.size() && !header.get(position).isEmpty();
  }

  /**
   * The dialect for an extent. A detected file that is read whole may have line breaks in quotes.
   */
  CsvDialect dialectFor(Extent extent) {
    boolean whole = extent.start() == 0 && extent.end() == extent.file().length();
    return whole ? dialect : dialect.withMultiLine(false);
  }
}
