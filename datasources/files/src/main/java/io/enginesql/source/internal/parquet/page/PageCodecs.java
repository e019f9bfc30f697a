package io.enginesql.source.internal.parquet.page;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.airlift.compress.Decompressor;
import io.airlift.compress.MalformedInputException;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.lzo.LzoDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.enginesql.source.internal.file.error.CorruptFileException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Type;
import org.brotli.dec.BrotliInputStream;
import org.jspecify.annotations.Nullable;

/** Decompresses the pages of one reader. */
final class PageCodecs {
  private @Nullable Decompressor zstd;

  /** The most that a byte can grow to, which bounds what a page's header may claim. */
  static long greatestRatio(CompressionCodec codec) {
    return switch (codec) {
      case UNCOMPRESSED -> 1;
      case SNAPPY -> 22;
      case LZ4, LZ4_RAW, LZO -> 256;
      case GZIP -> 1032;
      case ZSTD -> 1 << 15;
      case BROTLI -> 1 << 20;
    };
  }

  /** Fills the rest of {@code out} exactly. */
  void decompress(CompressionCodec codec, Type type, PageCursor in, PageCursor out)
      throws IOException {
    int expected = out.end - out.position;
    int produced =
        switch (codec) {
          case UNCOMPRESSED -> throw new IllegalArgumentException("Nothing to decompress.");
          case SNAPPY -> Snappy.decompress(in, out, type == Type.INT64);
          case LZ4_RAW -> block(new Lz4Decompressor(), in, out);
          case LZ4 -> framedOrBlock(new Lz4Decompressor(), in, out);
          case LZO -> framedOrBlock(new LzoDecompressor(), in, out);
          case ZSTD -> block(zstd(), in, out);
          case GZIP -> drain(new GZIPInputStream(stream(in), 1 << 14), out);
          case BROTLI -> drain(new BrotliInputStream(stream(in)), out);
        };
    check(produced == expected, "a page does not decompress to the size that its header gives");
  }

  private Decompressor zstd() {
    if (zstd == null) {
      zstd = new ZstdDecompressor();
    }
    return zstd;
  }

  private static int block(Decompressor codec, PageCursor in, PageCursor out) {
    return codec.decompress(
        in.data, in.position, in.end - in.position, out.data, out.position, out.end - out.position);
  }

  /**
   * Hadoop frames its blocks with their sizes. Other writers gave the same name to a bare block.
   */
  private static int framedOrBlock(Decompressor codec, PageCursor in, PageCursor out) {
    try {
      PageCursor frames = new PageCursor(in.data, in.position, in.end);
      PageCursor rest = new PageCursor(out.data, out.position, out.end);
      while (frames.position < frames.end) {
        PageCursor frame = rest.slice(bigEndianInt(frames));
        while (frame.position < frame.end) {
          frame.take(block(codec, frames.slice(bigEndianInt(frames)), frame));
        }
      }
      return rest.position - out.position;
    } catch (CorruptFileException | MalformedInputException e) {
      return block(codec, in, out);
    }
  }

  private static int bigEndianInt(PageCursor in) {
    return Integer.reverseBytes(LittleEndian.intAt(in.data, in.take(Integer.BYTES)));
  }

  private static InputStream stream(PageCursor in) {
    return new ByteArrayInputStream(in.data, in.position, in.end - in.position);
  }

  private static int drain(InputStream stream, PageCursor out) throws IOException {
    try (stream) {
      return stream.readNBytes(out.data, out.position, out.end - out.position);
    }
  }
}
