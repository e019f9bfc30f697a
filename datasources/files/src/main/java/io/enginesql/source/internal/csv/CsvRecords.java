package io.enginesql.source.internal.csv;

import io.enginesql.function.internal.format.CsvDialect;
import io.enginesql.function.internal.format.CsvTokenizer;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.source.internal.text.TextWindow;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Steps through the records of a text that are not blank. */
final class CsvRecords {
  private static final String FENCE = "```";

  private final TextWindow window;
  private final CsvDialect dialect;
  private final CsvTokenizer fields;
  private final boolean auto;
  private boolean open;

  /**
   * @param auto whether a row of bare separators is blank too, and so is Markdown's code fence
   */
  CsvRecords(TextWindow window, CsvDialect dialect, boolean auto) {
    this.window = window;
    this.dialect = dialect;
    this.fields = new CsvTokenizer(dialect, true);
    this.auto = auto;
  }

  CsvTokenizer fields() {
    return fields;
  }

  boolean next() throws IOException {
    while (window.position() < window.limit() || window.fill()) {
      int next = fields.read(window.data(), window.position(), window.limit());
      open = next == CsvTokenizer.OPEN_QUOTE;
      if (open && dialect.multiLine() && window.fill()) {
        continue;
      }
      window.moveTo(open ? fields.recordEnd() : next);
      if (open || !isBlank()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a quote of the record was never closed, or took in lines and then ended in error. */
  boolean hasOpenQuote() {
    return open || (auto && fields.spansLines() && fields.hasStrayQuote());
  }

  /** Throws if the record has an open quote, which would shift or swallow what follows. */
  void checkQuotes() throws IOException {
    if (hasOpenQuote()) {
      String advice =
          dialect.multiLine()
              ? "is never closed. If quotes are ordinary characters here, set the option quote to"
                  + " ''"
              : "is still open at the end of the line. If fields hold line breaks, set the option"
                  + " multiLine; if quotes are ordinary characters here, set quote to ''";
      throw ParseMode.failure(
          window.text().place(offset())
              + ", column "
              + fields.count()
              + ": a quote "
              + advice
              + (dialect.escape() == '\\' ? "; if backslashes are, set escape to '\"'." : "."));
    }
  }

  /** A cheap test that holds for the last record, and for a few others. */
  boolean mayBeLast() {
    return window.limit() - window.position() < 256;
  }

  long offset() {
    return window.offset(fields.recordStart());
  }

  long nextOffset() {
    return window.offset(window.position());
  }

  List<String> texts() {
    return IntStream.range(0, fields.count()).mapToObj(fields::text).toList();
  }

  private boolean isBlank() {
    if (fields.count() <= 1) {
      return fields.isBlank() || (auto && !fields.isQuoted(0) && isFence());
    }
    return auto && fields.start(0) == fields.end(0) && fields.filledCount() == 0;
  }

  private boolean isFence() {
    return fields.data()[fields.start(0)] == '`' && fields.text(0).startsWith(FENCE);
  }
}
