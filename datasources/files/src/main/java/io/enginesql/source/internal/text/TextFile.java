package io.enginesql.source.internal.text;

import io.enginesql.connector.Options;
import io.enginesql.function.internal.format.CsvDialect;
import io.enginesql.rdd.internal.fs.Compression;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileInput;
import io.enginesql.source.internal.file.error.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A file seen as UTF-8 text. Offsets count the bytes of that text.
 *
 * @param guessed whether the charset rests on the statistics of a sample
 * @param lineEnd empty for any of LF, CRLF and CR
 */
public record TextFile(DataFile file, Charset charset, boolean guessed, String lineEnd) {
  /** The options that this class reads. */
  public static final String OPTIONS = "encoding charset lineSep bom";

  private static final int SAMPLE_BYTES = 4 << 20;
  private static final int HEAD_BYTES = 256;
  private static final int LEAST_DIVISIBLE = 256 << 10;

  /** Says whether no record of a text goes on past its line. */
  @FunctionalInterface
  public interface LineTest {
    boolean recordsAreLines(TextFile text) throws IOException;
  }

  public static TextFile of(DataFile file, Options options) throws IOException {
    Charset named = Charsets.named(options);
    String lineEnd = CsvDialect.lineEnd(options);
    boolean guesses = named == null && options.flag("auto", false);
    byte[] head;
    try (InputStream stream = file.stream()) {
      head = stream.readNBytes(guesses ? SAMPLE_BYTES : HEAD_BYTES);
    }
    Charset marked = Charsets.marked(head);
    Charset known = marked != null ? marked : named != null ? named : Charsets.wide(head);
    if (known != null || !guesses) {
      return new TextFile(file, known == null ? StandardCharsets.UTF_8 : known, false, lineEnd);
    }
    Charset guess = Charsets.guess(head, head.length < SAMPLE_BYTES);
    return new TextFile(file, guess, !guess.equals(StandardCharsets.UTF_8), lineEnd);
  }

  /** All of a file, divisible if it is large and its lines can be found from any offset. */
  public static List<Extent> extents(DataFile file, Options options, LineTest test)
      throws IOException {
    TextFile text = file.length() < LEAST_DIVISIBLE ? null : of(file, options);
    boolean divisible = text != null && text.isSeekable() && test.recordsAreLines(text);
    return List.of(Extent.whole(file, divisible));
  }

  /** Says so if the charset is a guess. */
  public void reportGuess() {
    if (guessed) {
      FileErrors.warn(
          file.path()
              + " is not UTF-8, and is read as "
              + charset
              + ". If that is wrong, set the option encoding.");
    }
  }

  /** The whole text, without its byte-order mark. */
  public TextWindow open() throws IOException {
    return open(Extent.whole(file, false), 0);
  }

  /** The lines that start in an extent, but not before the line at {@code first}. */
  public TextWindow open(Extent extent, long first) throws IOException {
    if (extent.start() == 0 && extent.end() == file.length()) {
      InputStream stream = stream();
      TextWindow window = new TextWindow(this, stream, first, Long.MAX_VALUE);
      try {
        stream.skipNBytes(first);
      } catch (IOException e) {
        window.close();
        throw e;
      }
      return window;
    }
    FileInput input = file.open();
    try {
      long start = Math.max(first, lineStartFrom(input, extent.start()));
      long end = Math.max(start, lineStartFrom(input, extent.end()));
      return new TextWindow(this, input.streamAt(start, 0), start, end - start);
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /**
   * The file and the line of an offset. Counting lines means reading again, so it is for errors.
   */
  public String place(long offset) throws IOException {
    long line = 1;
    byte[] block = new byte[1 << 16];
    int mark = lineEnd.isEmpty() ? '\n' : lineEnd.charAt(lineEnd.length() - 1);
    try (InputStream stream = stream()) {
      int previous = 0;
      for (long left = offset; left > 0; left -= block.length) {
        int count = stream.readNBytes(block, 0, (int) Math.min(left, block.length));
        for (int i = 0; i < count; previous = block[i++]) {
          boolean ends =
              lineEnd.isEmpty()
                  ? block[i] == '\r' || (block[i] == mark && previous != '\r')
                  : block[i] == mark;
          line += ends ? 1 : 0;
        }
      }
    }
    return file.path() + ", line " + line;
  }

  private boolean isSeekable() {
    return charset.equals(StandardCharsets.UTF_8)
        && Compression.ofFile(file.path()) == Compression.NONE
        && (lineEnd.isEmpty() || (lineEnd.length() == 1 && lineEnd.charAt(0) < 0x80));
  }

  private InputStream stream() throws IOException {
    InputStream bytes = file.stream();
    return charset.equals(StandardCharsets.UTF_8) ? bytes : new Transcoder(bytes, charset);
  }

  private long lineStartFrom(FileInput input, long offset) throws IOException {
    if (offset == 0 || offset == input.length()) {
      return offset;
    }
    FileInput.Stream stream = input.streamAt(offset - 1, 1 << 12);
    int mark = lineEnd.isEmpty() ? '\n' : lineEnd.charAt(0);
    for (int next = stream.read(); next >= 0 && next != mark; next = stream.read()) {
      if (next == '\r' && lineEnd.isEmpty()) {
        long after = stream.position();
        return stream.read() == '\n' ? after + 1 : after;
      }
    }
    return stream.position();
  }
}
