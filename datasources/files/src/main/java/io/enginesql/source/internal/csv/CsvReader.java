package io.enginesql.source.internal.csv;

import io.enginesql.connector.Options;
import io.enginesql.function.internal.format.CsvDialect;
import io.enginesql.function.internal.format.CsvRowReader;
import io.enginesql.function.internal.format.CsvText;
import io.enginesql.function.internal.format.CsvTokenizer;
import io.enginesql.source.internal.text.RecordPolicy;
import io.enginesql.source.internal.text.RecordReader;
import io.enginesql.source.internal.text.TextWindow;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.StructBuilder;
import java.io.IOException;

/** Reads the rows of one CSV file, or of a part of one. */
final class CsvReader extends RecordReader {
  private final CsvRecords records;
  private final CsvTokenizer fields;
  private final CsvRowReader converter;
  private final int width;
  private final boolean auto;
  private final boolean refusesStrayQuotes;
  private final boolean expectsOpenQuotes;

  CsvReader(
      TextWindow window,
      RecordPolicy policy,
      CsvDialect dialect,
      CsvRowReader converter,
      int width,
      Options options) {
    super(window, policy);
    this.auto = options.flag("auto", false);
    this.records = new CsvRecords(window, dialect, auto);
    this.fields = records.fields();
    this.converter = converter;
    this.width = width;
    this.refusesStrayQuotes = dialect.strayQuotes() == CsvDialect.StrayQuotes.RAISE_ERROR;
    // Who says that records are lines has asked for an open quote to spoil just its line.
    this.expectsOpenQuotes = !options.flag("multiLine", true);
  }

  /**
   * Whether a detected file's record is something other than a row with its last fields left off.
   */
  static boolean isMisshapen(CsvTokenizer fields, int width) {
    return fields.count() != width && (fields.filledCount() > width || fields.count() == 1);
  }

  @Override
  protected boolean readRecord(StructBuilder rows) throws IOException {
    if (!records.next()) {
      return false;
    }
    if (!expectsOpenQuotes) {
      records.checkQuotes();
    }
    String fault = converter.read(fields, rows);
    if (records.hasOpenQuote() || (refusesStrayQuotes && fields.hasStrayQuote())) {
      fault = "a quote is open or out of place";
    } else if (auto ? isMisshapen(fields, width) : fields.count() != width) {
      fault = CsvText.wrongWidth(fields.count(), width);
    } else if (fault == null && fields.count() < width) {
      count(CsvText.wrongWidth(fields.count(), width), records.offset());
    }
    if (fault != null) {
      int start = fields.recordStart();
      malformed(
          rows,
          fault,
          records.offset(),
          new Bytes(fields.data(), start, fields.recordEnd() - start));
    }
    return true;
  }
}
