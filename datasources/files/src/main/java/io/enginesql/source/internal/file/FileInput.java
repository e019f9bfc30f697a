package io.enginesql.source.internal.file;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.rdd.fs.InputFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** An open file, which checks every range that the file's own numbers ask for. */
public final class FileInput implements Closeable {
  private final InputFile file;
  private final long length;

  FileInput(InputFile file, long length) {
    this.file = file;
    this.length = length;
  }

  public long length() {
    return length;
  }

  public void readFully(long position, byte[] target, int offset, int count) throws IOException {
    checkRange(position, count);
    file.readFully(position, target, offset, count);
  }

  public byte[] read(long position, int count) throws IOException {
    checkRange(position, count);
    byte[] bytes = new byte[count];
    file.readFully(position, bytes, 0, count);
    return bytes;
  }

  /** A stream that fetches at least {@code bufferBytes} at a time. Closing it closes the file. */
  public Stream streamAt(long position, int bufferBytes) {
    checkRange(position, 0);
    return new Stream(position, Math.max(1, bufferBytes));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void checkRange(long position, int count) {
    check(
        position >= 0 && count >= 0 && position <= length - count,
        "it refers to bytes beyond its end, and is probably truncated");
  }

  /** Reads on from a position. */
  public final class Stream extends InputStream {
    private final byte[] buffer;
    private long fetched;
    private int next;
    private int limit;

    private Stream(long position, int bufferBytes) {
      this.buffer = new byte[bufferBytes];
      this.fetched = position;
    }

    public long position() {
      return fetched - (limit - next);
    }

    @Override
    public int read() throws IOException {
      return next < limit || fill() ? buffer[next++] & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int count) throws IOException {
      if (count == 0) {
        return 0;
      }
      if (next == limit && count >= buffer.length) {
        return fetch(target, offset, count);
      }
      if (next == limit && !fill()) {
        return -1;
      }
      int copied = Math.min(count, limit - next);
      System.arraycopy(buffer, next, target, offset, copied);
      next += copied;
      return copied;
    }

    @Override
    public int available() {
      return (int) Math.min(Integer.MAX_VALUE, length - position());
    }

    @Override
    public void close() throws IOException {
      file.close();
    }

    private boolean fill() throws IOException {
      next = 0;
      limit = Math.max(0, fetch(buffer, 0, buffer.length));
      return limit > 0;
    }

    private int fetch(byte[] target, int offset, int count) throws IOException {
      int wanted = (int) Math.min(count, length - fetched);
      file.readFully(fetched, target, offset, wanted);
      fetched += wanted;
      return wanted == 0 ? -1 : wanted;
    }
  }
}
