package io.enginesql.source.internal.parquet.write;

import io.airlift.compress.Compressor;
import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.zstd.ZstdCompressor;
import io.enginesql.rdd.internal.fs.Compression;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** Compresses pages and puts their headers before them. All columns of a file share one. */
final class PageEncoder {
  /** Where the next page is put together. */
  final PageBuffer body = new PageBuffer();

  private final CompressionCodec codec;
  private final @Nullable Compressor compressor;
  private byte[] compressed = new byte[0];

  /** A page as it goes into the file, and its size if it were not compressed. */
  record Encoded(byte[] bytes, long plainSize) {}

  PageEncoder(CompressionCodec codec) {
    this.codec = codec;
    this.compressor =
        switch (codec) {
          case SNAPPY -> new SnappyCompressor();
          case ZSTD -> new ZstdCompressor();
          case LZ4_RAW -> new Lz4Compressor();
          default -> null;
        };
  }

  /** Finishes the page in {@link #body}, and empties that. */
  Encoded encode(PageHeader header) throws IOException {
    byte[] stored = body.data();
    int length = body.size();
    if (compressor != null) {
      int bound = compressor.maxCompressedLength(length);
      compressed = compressed.length >= bound ? compressed : new byte[bound];
      length = compressor.compress(stored, 0, length, compressed, 0, compressed.length);
      stored = compressed;
    } else if (codec == CompressionCodec.GZIP) {
      ByteArrayOutputStream zipped = new ByteArrayOutputStream();
      try (OutputStream stream = Compression.GZIP.compress(zipped)) {
        stream.write(stored, 0, length);
      }
      stored = zipped.toByteArray();
      length = stored.length;
    }
    CRC32 checksum = new CRC32();
    checksum.update(stored, 0, length);
    header.setUncompressed_page_size(body.size()).setCompressed_page_size(length);
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    Util.writePageHeader(header.setCrc((int) checksum.getValue()), head);
    byte[] page = Arrays.copyOf(head.toByteArray(), head.size() + length);
    System.arraycopy(stored, 0, page, head.size(), length);
    body.clear();
    return new Encoded(page, (long) head.size() + header.uncompressed_page_size);
  }
}
