package io.enginesql.rdd.internal.memory;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A temporary file that is appended to, read any number of times, and deleted on close. */
public final class SpillFile implements AutoCloseable {
  private static final int BUFFER_BYTES = 32 << 10;

  private final Path path;
  private final Set<Closeable> openStreams = ConcurrentHashMap.newKeySet();

  SpillFile(Path path) {
    this.path = path;
  }

  public Path path() {
    return path;
  }

  /** A buffered stream onto the end of the file. Close it before reading. */
  public DataOutputStream append() throws IOException {
    OutputStream file = Files.newOutputStream(path, StandardOpenOption.APPEND);
    openStreams.add(file);
    return new DataOutputStream(new BufferedOutputStream(metered(file), BUFFER_BYTES)) {
      @Override
      public void close() throws IOException {
        openStreams.remove(file);
        super.close();
      }
    };
  }

  private static OutputStream metered(OutputStream file) {
    Usage usage = Usage.current();
    if (usage == null) {
      return file;
    }
    return new FilterOutputStream(file) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        file.write(bytes, offset, length);
        usage.spilled(length);
      }
    };
  }

  /** A buffered stream from a position. */
  public DataInputStream read(long position) throws IOException {
    InputStream file = new FileInputStream(path.toFile());
    openStreams.add(file);
    file.skipNBytes(position);
    return new DataInputStream(new BufferedInputStream(file, BUFFER_BYTES)) {
      @Override
      public void close() throws IOException {
        openStreams.remove(file);
        super.close();
      }
    };
  }

  public long length() throws IOException {
    return Files.size(path);
  }

  /** Closes any stream left open and deletes the file. May be called twice. */
  @Override
  public void close() {
    try {
      for (Closeable stream : openStreams) {
        stream.close();
      }
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot delete the spill file " + path, e);
    }
  }
}
