package io.enginesql.rdd.internal.io;

import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.fs.Compression;
import io.enginesql.rdd.internal.graph.Task;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The UTF-8 lines of a slice, ended by LF, CR or CR LF. A slice owns the lines that start after its
 * first byte and up to the first byte of the next, so that each line is read exactly once.
 */
final class LineReader extends Lookahead<String> {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ABOVE_CR = 0x0e0e0e0e0e0e0e0eL;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};
  private static final int BUFFER_BYTES = 128 << 10;
  private static final int LONGEST_LINE = 1 << 30;

  private final FileSlice slice;
  private final Task task;
  private final InputStream input;
  private final long lastStart;
  private byte[] buffer;

  /** The place in the file of the buffer's first byte. */
  private long bufferStart;

  private int position;
  private int limit;
  private boolean exhausted;
  private int lineStart;
  private int lineEnd;

  LineReader(FileSlice slice, Task task) throws IOException {
    this.slice = slice;
    this.task = task;
    buffer = new byte[(int) Math.min(BUFFER_BYTES, slice.length() + 4096)];
    bufferStart = slice.start();
    lastStart =
        slice.compression() == Compression.NONE ? slice.start() + slice.length() : Long.MAX_VALUE;
    input = slice.open();
    task.onCompletion(input);
    if (slice.start() > 0) {
      findLine();
    }
  }

  @Override
  protected boolean advance() {
    String line = readLine();
    return line != null && found(line);
  }

  @Override
  protected void drain(Consumer<? super String> action) {
    for (String line = readLine(); line != null; line = readLine()) {
      action.accept(line);
    }
  }

  private @Nullable String readLine() {
    task.checkCancelled();
    try {
      if (bufferStart + position > lastStart || !findLine()) {
        input.close();
        return null;
      }
    } catch (IOException | RuntimeException e) {
      throw Iterators.rethrow(slice.unreadable(e));
    }
    if (bufferStart + lineStart == 0
        && lineEnd >= 3
        && Arrays.equals(buffer, 0, 3, BYTE_ORDER_MARK, 0, 3)) {
      lineStart = 3;
    }
    return new String(buffer, lineStart, lineEnd - lineStart, StandardCharsets.UTF_8);
  }

  /** Sets the bounds of the next line and moves past it; false at the end of the file. */
  private boolean findLine() throws IOException {
    int end = findTerminator(position);
    // The byte after a terminator must be at hand too, in case they are CR and LF.
    while (end >= limit - 1 && !exhausted) {
      int scanned = end - position;
      refill();
      end = findTerminator(position + scanned);
    }
    if (position == limit) {
      return false;
    }
    lineStart = position;
    lineEnd = end;
    boolean twoBytes = end + 1 < limit && buffer[end] == '\r' && buffer[end + 1] == '\n';
    position = Math.min(limit, end + (twoBytes ? 2 : 1));
    return true;
  }

  /** The first CR or LF from an index, or the limit. Looks at eight bytes at a time. */
  private int findTerminator(int from) {
    byte[] bytes = buffer;
    int index = from;
    while (index <= limit - Long.BYTES) {
      long word = (long) WORDS.get(bytes, index);
      long controls = (word - ABOVE_CR) & ~word & HIGH_BITS;
      if (controls == 0) {
        index += Long.BYTES;
        continue;
      }
      index += Long.numberOfTrailingZeros(controls) >>> 3;
      if (bytes[index] == '\n' || bytes[index] == '\r') {
        return index;
      }
      index++;
    }
    while (index < limit && bytes[index] != '\n' && bytes[index] != '\r') {
      index++;
    }
    return index;
  }

  private void refill() throws IOException {
    if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      bufferStart += position;
      limit -= position;
      position = 0;
    } else if (limit == buffer.length) {
      if (limit >= LONGEST_LINE) {
        throw new IOException("the line at byte " + bufferStart + " is longer than 1 GB");
      }
      buffer = Arrays.copyOf(buffer, Math.min(LONGEST_LINE, 2 * limit));
    }
    int count = input.read(buffer, limit, buffer.length - limit);
    exhausted = count < 0;
    limit += Math.max(count, 0);
  }
}
