package io.enginesql.source.internal.text;

import io.enginesql.core.error.SqlException;
import io.enginesql.vector.Bytes;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A buffer over a text that always ends with a whole line, and holds only valid UTF-8. */
public final class TextWindow implements Closeable {
  private static final int FIRST_BLOCK = 16 << 10;
  private static final int BLOCK = 256 << 10;
  private static final int LONGEST_RECORD =
      (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 4);
  private static final byte[] MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};
  private static final long ONES = 0x0101010101010101L;

  private final TextFile text;
  private final InputStream source;
  private final byte[] lineEnd;
  private byte[] data = new byte[0];
  private long origin;
  private long unread;
  private int position;
  private int limit;
  private int filled;
  private int lineStart;
  private int lineLimit;
  private boolean checked = true;
  private boolean wholeLines = true;

  TextWindow(TextFile text, InputStream source, long origin, long length) {
    this.text = text;
    this.source = source;
    this.origin = origin;
    this.unread = length;
    this.lineEnd = text.lineEnd().getBytes(StandardCharsets.UTF_8);
  }

  public TextFile text() {
    return text;
  }

  public byte[] data() {
    return data;
  }

  public int position() {
    return position;
  }

  public int limit() {
    return limit;
  }

  public void moveTo(int next) {
    position = next;
  }

  /** The offset in the text of a position in the buffer. */
  public long offset(int at) {
    return origin + at;
  }

  /** Lets bytes that are not UTF-8 pass as they are. */
  void skipChecks() {
    checked = false;
  }

  /** Moves to the next line, and returns false at the end. */
  public boolean nextLine() throws IOException {
    while (position == limit) {
      if (!fill()) {
        return false;
      }
    }
    lineStart = position;
    int at = position;
    if (lineEnd.length == 0) {
      // Passes words that have no byte as low as a line end.
      while (at <= limit - Long.BYTES && !hasControl(Bytes.longAt(data, at))) {
        at += Long.BYTES;
      }
    }
    while (at < limit && endLength(at, limit) == 0) {
      at++;
    }
    lineLimit = at;
    position = at < limit ? at + endLength(at, limit) : at;
    return true;
  }

  public int lineStart() {
    return lineStart;
  }

  public int lineLimit() {
    return lineLimit;
  }

  /** The rest of the text, for a reader that does not care about lines. */
  public InputStream asStream() {
    wholeLines = false;
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        while (position == limit) {
          if (!fill()) {
            return -1;
          }
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(data, position, target, offset, count);
        position += count;
        return count;
      }
    };
  }

  /** Keeps what is not consumed and adds lines. Returns false, and moves nothing, at the end. */
  public boolean fill() throws IOException {
    if (unread == 0) {
      return false;
    }
    System.arraycopy(data, position, data, 0, filled - position);
    origin += position;
    filled -= position;
    int known = limit - position;
    position = 0;
    do {
      readBlock();
      limit = unread == 0 ? filled : lastBoundary(known);
    } while (limit == known && unread > 0);
    if (origin == 0
        && known == 0
        && limit >= MARK.length
        && Arrays.equals(data, 0, MARK.length, MARK, 0, MARK.length)) {
      position = MARK.length;
    }
    int invalid = checked ? Utf8.firstInvalid(data, known, limit) : limit;
    if (invalid < limit) {
      throw new SqlException(
          "MALFORMED_CHARACTER_CODING",
          text.place(offset(invalid))
              + " has bytes that are not "
              + text.charset()
              + ". Set the option encoding to the file's charset, such as windows-1252, GBK or"
              + " Shift_JIS.");
    }
    return true;
  }

  private void readBlock() throws IOException {
    if (data.length < BLOCK || filled > data.length / 2) {
      if (filled > LONGEST_RECORD / 2) {
        throw new SqlException(
            "FAILED_READ_FILE.RECORD_TOO_LONG",
            text.place(origin)
                + " starts a record of more than "
                + (filled >> 20)
                + " MB. Look for a quote that is never closed, or set the option lineSep.");
      }
      data = Arrays.copyOf(data, Math.max(FIRST_BLOCK, 2 * data.length));
    }
    int wanted = (int) Math.min(unread, data.length - filled);
    int count = source.readNBytes(data, filled, wanted);
    filled += count;
    unread = count < wanted ? 0 : unread - count;
  }

  private int lastBoundary(int from) {
    // The last byte is left out, as it may be the first half of a CRLF or of a character.
    for (int at = filled - 2; at >= from; at--) {
      if (!wholeLines && ((data[at] & 0xc0) != 0x80 || at < filled - 8)) {
        return at;
      }
      if (endLength(at, filled) > 0) {
        return at + endLength(at, filled);
      }
    }
    return from;
  }

  private int endLength(int at, int end) {
    if (lineEnd.length > 0) {
      boolean found =
          data[at] == lineEnd[0]
              && at <= end - lineEnd.length
              && Arrays.equals(data, at, at + lineEnd.length, lineEnd, 0, lineEnd.length);
      return found ? lineEnd.length : 0;
    }
    if (data[at] == '\r') {
      return at + 1 < end && data[at + 1] == '\n' ? 2 : 1;
    }
    return data[at] == '\n' ? 1 : 0;
  }

  private static boolean hasControl(long word) {
    return ((word - ONES * ('\r' + 1)) & ~word & (ONES << 7)) != 0;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
