package io.enginesql.rdd.internal.fs;

import io.airlift.compress.bzip2.BZip2HadoopStreams;
import io.airlift.compress.lz4.Lz4HadoopStreams;
import io.airlift.compress.snappy.SnappyHadoopStreams;
import io.airlift.compress.zstd.ZstdHadoopStreams;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.InflaterInputStream;

/** Whole-file compression, in the framings that Hadoop reads and writes. */
public enum Compression {
  NONE(""),
  GZIP(".gz"),
  DEFLATE(".deflate"),
  BZIP2(".bz2"),
  LZ4(".lz4"),
  SNAPPY(".snappy"),
  ZSTD(".zst");

  private static final int BUFFER_BYTES = 64 << 10;

  private final String extension;

  Compression(String extension) {
    this.extension = extension;
  }

  /** The end of a file name, with its dot; empty for {@link #NONE}. */
  public String extension() {
    return extension;
  }

  /** The compression that a file's name announces. */
  public static Compression ofFile(String path) {
    for (Compression compression : values()) {
      if (compression != NONE && path.endsWith(compression.extension)) {
        return compression;
      }
    }
    return path.endsWith(".zstd") ? ZSTD : path.endsWith(".gzip") ? GZIP : NONE;
  }

  /** Looks up a short name in any case, or the name of Hadoop's codec class. */
  public static Optional<Compression> named(String name) {
    String simple = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        switch (simple) {
          case "none", "uncompressed" -> NONE;
          case "gzip", "gzipcodec" -> GZIP;
          case "deflate", "deflatecodec", "defaultcodec" -> DEFLATE;
          case "bzip2", "bzip2codec" -> BZIP2;
          case "lz4", "lz4codec" -> LZ4;
          case "snappy", "snappycodec" -> SNAPPY;
          case "zstd", "zstandardcodec" -> ZSTD;
          default -> null;
        });
  }

  /** Closing the result closes the source. */
  public InputStream decompress(InputStream source) throws IOException {
    return switch (this) {
      case NONE -> source;
      case GZIP -> new GZIPInputStream(source, BUFFER_BYTES);
      case DEFLATE -> new InflaterInputStream(buffered(source));
      case BZIP2 -> new BZip2HadoopStreams().createInputStream(buffered(source));
      case LZ4 -> new Lz4HadoopStreams().createInputStream(buffered(source));
      case SNAPPY -> new SnappyHadoopStreams().createInputStream(buffered(source));
      case ZSTD -> new ZstdHadoopStreams().createInputStream(buffered(source));
    };
  }

  /** Closing the result finishes the data and closes the target. */
  public OutputStream compress(OutputStream target) throws IOException {
    return switch (this) {
      case NONE -> target;
      case GZIP -> new GZIPOutputStream(target, BUFFER_BYTES);
      case DEFLATE -> new DeflaterOutputStream(buffered(target));
      case BZIP2 -> new BZip2HadoopStreams().createOutputStream(buffered(target));
      case LZ4 -> new Lz4HadoopStreams().createOutputStream(buffered(target));
      case SNAPPY -> new SnappyHadoopStreams().createOutputStream(buffered(target));
      case ZSTD -> new ZstdHadoopStreams().createOutputStream(buffered(target));
    };
  }

  private static InputStream buffered(InputStream source) {
    return new BufferedInputStream(source, BUFFER_BYTES);
  }

  private static OutputStream buffered(OutputStream target) {
    return new BufferedOutputStream(target, BUFFER_BYTES);
  }
}
