package io.enginesql.rdd.fs;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** An open file. Reads name their position, so threads may share one. */
public interface InputFile extends Closeable {
  long length() throws IOException;

  /** Reads up to {@code length} bytes; returns how many, or -1 at the end of the file. */
  int read(long position, byte[] target, int offset, int length) throws IOException;

  default void readFully(long position, byte[] target, int offset, int length) throws IOException {
    int done = 0;
    while (done < length) {
      int count = read(position + done, target, offset + done, length - done);
      if (count < 0) {
        throw new EOFException(this + " ends before byte " + (position + length));
      }
      done += count;
    }
  }

  /** An unbuffered stream from a position. Closing the stream closes this file. */
  default InputStream stream(long start) {
    return new InputStream() {
      private long position = start;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = length == 0 ? 0 : InputFile.this.read(position, target, offset, length);
        position += Math.max(count, 0);
        return count;
      }

      /** Decompressors ask this to learn whether another member follows. */
      @Override
      public int available() throws IOException {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, length() - position));
      }

      @Override
      public void close() throws IOException {
        InputFile.this.close();
      }
    };
  }
}
