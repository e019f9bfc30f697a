package io.enginesql.rdd.internal.io;

import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.Compression;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;

/** A range of bytes of a file, with the file system that holds it. */
public record FileSlice(FileSystem fileSystem, String path, long start, long length)
    implements Serializable {

  public Compression compression() {
    return Compression.ofFile(path);
  }

  /** The decompressed bytes from this slice's start to the end of the file. */
  public InputStream open() throws IOException {
    InputStream raw = fileSystem.open(path).stream(start);
    try {
      return compression().decompress(raw);
    } catch (IOException e) {
      raw.close();
      throw unreadable(e);
    }
  }

  public IOException unreadable(Exception cause) {
    return new IOException("Cannot read " + path + ": " + cause.getMessage(), cause);
  }
}
