package io.enginesql.source.internal.text;

import io.enginesql.connector.Options;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.format.CsvDialect;
import io.enginesql.rdd.internal.fs.Compression;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * How the bytes of a text file are written.
 *
 * @param marked whether a byte-order mark comes first
 */
public record TextOutput(Compression compression, String charset, boolean marked, String lineEnd)
    implements Serializable {

  /** Writes the rows of a batch as UTF-8, each with its line end. */
  @FunctionalInterface
  public interface Lines {
    void write(Batch batch, BytesBuilder out) throws IOException;
  }

  public static TextOutput of(Options options) {
    Compression compression =
        Compression.named(options.text("compression", "none"))
            .orElseThrow(
                () ->
                    options.invalid(
                        "compression", "one of none, gzip, deflate, bzip2, lz4, snappy, zstd"));
    Charset named = Charsets.named(options);
    Charset charset = named == null ? StandardCharsets.UTF_8 : named;
    boolean marked = options.flag("bom", false);
    if (!charset.canEncode()) {
      throw options.invalid("encoding", "a charset that Java can write");
    }
    if (marked && !charset.newEncoder().canEncode('\ufeff')) {
      throw options.invalid("bom", "false for " + charset + ", which has no byte-order mark");
    }
    String lineEnd = CsvDialect.lineEnd(options);
    // UTF-16 writes its own mark.
    return new TextOutput(
        compression,
        charset.name(),
        marked && !charset.equals(StandardCharsets.UTF_16),
        lineEnd.isEmpty() ? "\n" : lineEnd);
  }

  public String extension(String format) {
    return "." + format + compression.extension();
  }

  /** Starts a file with the given head. */
  public FileEncoder.Sink open(OutputStream file, Bytes head, Lines lines) throws IOException {
    Sink sink = new Sink(compression.compress(file), Charset.forName(charset), lines);
    if (marked) {
      sink.write(Bytes.of("\ufeff"));
    }
    sink.write(head);
    return sink;
  }

  private static final class Sink implements FileEncoder.Sink {
    private final OutputStream bytes;
    private final Charset charset;
    private final @Nullable Writer characters;
    private final Lines lines;

    Sink(OutputStream bytes, Charset charset, Lines lines) {
      this.bytes = bytes;
      this.charset = charset;
      this.lines = lines;
      this.characters =
          charset.equals(StandardCharsets.UTF_8)
              ? null
              : new OutputStreamWriter(bytes, charset.newEncoder());
    }

    @Override
    public void write(Batch batch) throws IOException {
      BytesBuilder out = new BytesBuilder(batch.size());
      lines.write(batch, out);
      out.endValue();
      write(out.build().getBytes(0));
    }

    void write(Bytes text) throws IOException {
      if (characters == null) {
        bytes.write(text.data(), text.start(), text.length());
        return;
      }
      try {
        characters.write(text.toString());
      } catch (CharacterCodingException e) {
        throw new SqlException(
            "MALFORMED_CHARACTER_CODING",
            "A value has a character that " + charset + " lacks. Set the option encoding to UTF-8.",
            e);
      }
    }

    @Override
    public void finish() throws IOException {
      Closeable outermost = characters == null ? bytes : characters;
      outermost.close();
    }
  }
}
