package io.enginesql.function.internal.format;

import io.enginesql.vector.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Finds the fields of one record after another in UTF-8 text, and copies only escaped ones. */
public final class CsvTokenizer {
  /** What {@link #read} returns if a quote is still open where the record has to end. */
  public static final int OPEN_QUOTE = -1;

  private static final long ONES = 0x0101010101010101L;
  private static final byte PLAIN = 0;
  private static final byte QUOTED = 1;
  private static final byte ESCAPED = 2;

  private final CsvDialect dialect;
  private final byte[] separator;
  private final byte[] lineEnd;
  private final int quote;
  private final int escape;
  private final boolean trims;
  private final boolean hasLines;
  private final long separatorWord;
  private final long firstEndWord;
  private final long secondEndWord;

  private byte[] data = new byte[0];
  private int limit;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private byte[] kinds = new byte[16];
  private int count;
  private int recordStart;
  private int recordEnd;
  private boolean strayQuote;
  private boolean spansLines;

  /**
   * @param hasLines false if the whole text is one record, whatever line breaks it has
   */
  public CsvTokenizer(CsvDialect dialect, boolean hasLines) {
    this.dialect = dialect;
    this.hasLines = hasLines;
    separator = dialect.separator().getBytes(StandardCharsets.UTF_8);
    lineEnd = dialect.lineEnd().getBytes(StandardCharsets.UTF_8);
    quote = dialect.quote();
    escape = dialect.escape() == quote ? CsvDialect.NONE : dialect.escape();
    trims = dialect.trimsStart() || dialect.trimsEnd();
    separatorWord = ONES * (separator[0] & 0xff);
    firstEndWord = ONES * (lineEnd.length == 0 ? '\n' : lineEnd[0] & 0xff);
    secondEndWord = lineEnd.length == 0 ? ONES * '\r' : firstEndWord;
  }

  /** Reads the record at {@code start}, and returns where the next one starts. */
  public int read(byte[] text, int start, int end) {
    data = text;
    limit = end;
    recordStart = start;
    count = 0;
    strayQuote = false;
    spansLines = false;
    int at = start;
    if (hasLines && at < end && text[at] == dialect.comment()) {
      while (at < end && lineEndLength(at) == 0) {
        at++;
      }
      recordEnd = at;
      return at + lineEndLength(at);
    }
    while (true) {
      while (dialect.trimsStart() && isPadding(at)) {
        at++;
      }
      at = at < end && text[at] == quote ? quotedField(at) : plainField(at, at);
      if (at == OPEN_QUOTE) {
        return OPEN_QUOTE;
      }
      if (!matches(separator, at)) {
        recordEnd = at;
        return at + lineEndLength(at);
      }
      at += separator.length;
    }
  }

  /** The number of fields, which is zero for a comment. */
  public int count() {
    return count;
  }

  public byte[] data() {
    return data;
  }

  public int start(int field) {
    return starts[field];
  }

  public int end(int field) {
    return ends[field];
  }

  public int recordStart() {
    return recordStart;
  }

  /** Where the record ends, or after {@link #OPEN_QUOTE} its line or the text. */
  public int recordEnd() {
    return recordEnd;
  }

  public boolean isQuoted(int field) {
    return kinds[field] != PLAIN;
  }

  /** Whether the field's range is not its value, which only {@link #value} then gives. */
  public boolean isEscaped(int field) {
    return kinds[field] == ESCAPED;
  }

  public boolean hasStrayQuote() {
    return strayQuote;
  }

  public boolean spansLines() {
    return spansLines;
  }

  /** Whether the record is a comment, or a line with nothing but spaces. */
  public boolean isBlank() {
    return count == 0 || (count == 1 && !isQuoted(0) && text(0).isBlank());
  }

  /** The number of fields up to the last that is not empty. */
  public int filledCount() {
    int filled = count;
    while (filled > 0 && starts[filled - 1] == ends[filled - 1]) {
      filled--;
    }
    return filled;
  }

  public Bytes value(int field) {
    int start = starts[field];
    int end = ends[field];
    if (!isEscaped(field)) {
      return new Bytes(data, start, end - start);
    }
    byte[] value = new byte[end - start];
    int length = 0;
    for (int at = start; at < end; at++) {
      if (at + 1 < end && escapes(at)) {
        at++;
      }
      value[length++] = data[at];
    }
    return new Bytes(value, 0, length);
  }

  public String text(int field) {
    return value(field).toString();
  }

  private boolean escapes(int at) {
    byte next = data[at + 1];
    return data[at] == quote
        ? next == quote
        : data[at] == escape && (next == quote || next == escape);
  }

  private int plainField(int start, int searchFrom) {
    int at = findMark(searchFrom);
    while (at < limit && !endsField(at)) {
      at = findMark(at + 1);
    }
    int end = at;
    while (trims && dialect.trimsEnd() && end > start && isSpace(data[end - 1])) {
      end--;
    }
    add(start, end, PLAIN);
    return at;
  }

  /** The next byte that may start a separator or a line end, found eight bytes at a time. */
  private int findMark(int from) {
    int at = from;
    for (; at <= limit - Long.BYTES; at += Long.BYTES) {
      long word = Bytes.longAt(data, at);
      long marks =
          zeros(word ^ separatorWord) | zeros(word ^ firstEndWord) | zeros(word ^ secondEndWord);
      if (marks != 0) {
        return at + (Long.numberOfTrailingZeros(marks) >>> 3);
      }
    }
    return at;
  }

  /** Sets the top bit of the lowest byte that is zero, and perhaps of higher ones. */
  private static long zeros(long word) {
    return (word - ONES) & ~word & (ONES << 7);
  }

  private int quotedField(int start) {
    byte kind = QUOTED;
    for (int at = start + 1; at < limit; at++) {
      byte next = data[at];
      if ((next == quote || next == escape) && at + 1 < limit && escapes(at)) {
        kind = ESCAPED;
        at++;
      } else if (next == quote) {
        int after = at + 1;
        while (isPadding(after)) {
          after++;
        }
        if (after == limit || endsField(after)) {
          add(start + 1, at, kind);
          return after;
        }
        strayQuote = true;
        if (dialect.strayQuotes() != CsvDialect.StrayQuotes.STOP_AT_CLOSING_QUOTE) {
          return afterStrayQuote(start, at);
        }
      } else if ((next == (byte) firstEndWord || next == (byte) secondEndWord)
          && lineEndLength(at) > 0) {
        spansLines = true;
        if (!dialect.multiLine()) {
          return leftOpen(start, at, kind);
        }
      }
    }
    return leftOpen(start, limit, kind);
  }

  private int leftOpen(int start, int end, byte kind) {
    add(start + 1, end, kind);
    recordEnd = end;
    return OPEN_QUOTE;
  }

  private int afterStrayQuote(int start, int stray) {
    boolean back = dialect.strayQuotes() == CsvDialect.StrayQuotes.BACK_TO_DELIMITER;
    int end = plainField(start, back ? start : stray);
    if (dialect.strayQuotes() == CsvDialect.StrayQuotes.SKIP_VALUE) {
      ends[count - 1] = start;
    }
    return end;
  }

  private void add(int start, int end, byte kind) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      kinds = Arrays.copyOf(kinds, 2 * count);
    }
    starts[count] = start;
    ends[count] = end;
    kinds[count++] = kind;
  }

  private boolean endsField(int at) {
    return matches(separator, at) || lineEndLength(at) > 0;
  }

  private boolean isPadding(int at) {
    return at < limit && isSpace(data[at]) && !endsField(at);
  }

  private static boolean isSpace(byte character) {
    return character == ' ' || character == '\t' || character == '\r';
  }

  private int lineEndLength(int at) {
    if (at >= limit || !hasLines) {
      return 0;
    }
    if (lineEnd.length > 0) {
      return matches(lineEnd, at) ? lineEnd.length : 0;
    }
    if (data[at] == '\r') {
      return at + 1 < limit && data[at + 1] == '\n' ? 2 : 1;
    }
    return data[at] == '\n' ? 1 : 0;
  }

  private boolean matches(byte[] mark, int at) {
    return at <= limit - mark.length
        && data[at] == mark[0]
        && (mark.length == 1 || Arrays.equals(data, at, at + mark.length, mark, 0, mark.length));
  }
}
