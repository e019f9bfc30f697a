package io.enginesql.source.internal.parquet.page;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;
import static io.enginesql.source.internal.parquet.page.LittleEndian.intAt;
import static io.enginesql.source.internal.parquet.page.LittleEndian.longAt;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads Parquet's mix of repeated and bit-packed runs. Values are asked for by position, which may
 * never lie before the last one read. Runs in between are passed by their headers alone.
 */
final class HybridDecoder {
  private static final int REPEATED = -1;

  /** The most groups or repeats that a header of one byte can announce. */
  private static final int LONGEST_SHORT_RUN = 63;

  private static final int SHORT_FILL = 16;

  private final PageCursor input;
  private final byte[] data;
  private final int width;
  private final int mask;
  private int runStart;
  private int runEnd;
  private int packedAt = REPEATED;
  private int repeatedValue;

  HybridDecoder(PageCursor input, int width) {
    check(width <= Integer.SIZE, "values are packed in more than 32 bits");
    this.input = input;
    this.data = input.data;
    this.width = width;
    this.mask = (int) ((1L << width) - 1);
  }

  /** The greatest value that a packed run can hold, as an unsigned number. */
  long largest() {
    return Integer.toUnsignedLong(mask);
  }

  /** Fills the start of {@code out} with consecutive values. */
  void read(int first, int count, int[] out) {
    for (int done = 0; done < count; ) {
      int position = first + done;
      seek(position);
      int length = Math.min(count - done, runEnd - position);
      if (packedAt == REPEATED && length <= SHORT_FILL && count - done >= SHORT_FILL) {
        // A fixed length costs no mispredicted branch, and the next run overwrites the excess.
        for (int i = 0; i < SHORT_FILL; i++) {
          out[done + i] = repeatedValue;
        }
      } else if (packedAt == REPEATED) {
        Arrays.fill(out, done, done + length, repeatedValue);
      } else {
        unpack(position - runStart, out, done, done + length);
      }
      done += length;
    }
  }

  /** Fills the start of {@code out} with the values at positions that never descend. */
  void pick(int[] positions, int count, int[] out) {
    for (int i = 0; i < count; ) {
      seek(positions[i]);
      int end = runEnd;
      if (packedAt == REPEATED) {
        for (; i < count && positions[i] < end; i++) {
          out[i] = repeatedValue;
        }
      } else {
        long origin = 8L * packedAt - (long) runStart * width;
        for (; i < count && positions[i] < end; i++) {
          long bit = origin + (long) positions[i] * width;
          out[i] = (int) (longAt(data, (int) (bit >>> 3)) >>> (bit & 7)) & mask;
        }
      }
    }
  }

  /**
   * For values of one bit: a bitmap of the zeros among the first ones, or null if there is none.
   */
  long @Nullable [] zeros(int count) {
    seek(0);
    if (packedAt == REPEATED && repeatedValue == 1 && runEnd >= count) {
      return null;
    }
    long[] bits = new long[(count >>> 6) + 2];
    for (int position = 0; position < count; position = runEnd) {
      position = position == 0 ? 0 : markShortRuns(bits, position, count);
      seek(position);
      if (packedAt == REPEATED && repeatedValue == 1) {
        continue;
      }
      int end = Math.min(runEnd, count);
      for (int at = position; at < end; at += Long.SIZE) {
        long word = packedAt == REPEATED ? -1 : ~longAt(data, packedAt + ((at - position) >>> 3));
        mark(bits, at, word & (-1L >>> (Long.SIZE - Math.min(Long.SIZE, end - at))));
      }
    }
    return bits;
  }

  /**
   * Scattered nulls make thousands of tiny runs in a page, of either kind. This marks the zeros of
   * those that fit one word, with no branch on the kind, and returns the position after them.
   */
  private int markShortRuns(long[] bits, int first, int count) {
    int position = first;
    int at = input.position;
    int lastAt = input.end - Long.BYTES;
    int lastPosition = count - Long.SIZE;
    while (at < lastAt && position < lastPosition) {
      long word = longAt(data, at);
      int header = (int) word & 0xff;
      int packed = -(header & 1);
      int length = (header >>> 1) << (packed & 3);
      if (length >= Long.SIZE) {
        break;
      }
      long values = word >>> Byte.SIZE;
      long ones = (values & packed) | (-(values & 1) & ~packed);
      mark(bits, position, ~ones & ((1L << length) - 1));
      position += length;
      at += 2 + (((header >>> 1) - 1) & packed);
    }
    input.position = at;
    runEnd = position;
    return position;
  }

  private static void mark(long[] bits, int position, long word) {
    bits[position >>> 6] |= word << position;
    bits[(position >>> 6) + 1] |= (word >>> 1) >>> ~position;
  }

  /** How many of the first values equal the given one. It must come before any other call. */
  int countEqual(int value, int count) {
    HybridDecoder copy = new HybridDecoder(new PageCursor(data, input.position, input.end), width);
    int[] window = new int[Math.min(count, 1024)];
    int found = 0;
    for (int done = 0; done < count; ) {
      int length = Math.min(window.length, count - done);
      copy.read(done, length, window);
      for (int i = 0; i < length; i++) {
        found += window[i] == value ? 1 : 0;
      }
      done += length;
    }
    return found;
  }

  private void seek(int position) {
    while (position >= runEnd) {
      if (position < Integer.MAX_VALUE - Byte.SIZE * LONGEST_SHORT_RUN) {
        seekAmongShortRuns(position);
      }
      if (position >= runEnd) {
        nextRun();
      }
    }
  }

  /** Passes runs whose header is one byte, with no branch on their kind. It may stop early. */
  private void seekAmongShortRuns(int position) {
    int at = input.position;
    int lastAt = input.end - (1 + LONGEST_SHORT_RUN * width);
    int valueBytes = (width + 7) >>> 3;
    int start = runStart;
    int end = runEnd;
    int headerAt = -1;
    while (position >= end && at < lastAt && data[at] >= 0) {
      int header = data[at];
      int packed = -(header & 1);
      headerAt = at;
      at += 1 + (((header >>> 1) * width & packed) | (valueBytes & ~packed));
      start = end;
      end += (header >>> 1) << (packed & 3);
    }
    if (headerAt >= 0) {
      input.position = at;
      runStart = start;
      runEnd = end;
      packedAt = (headerAt + 1) | ((data[headerAt] & 1) - 1);
      repeatedValue = intAt(data, headerAt + 1) & mask;
    }
  }

  private void nextRun() {
    long header = input.readVarint() & 0xffffffffL;
    long length = header >>> 1;
    if ((header & 1) == 0) {
      packedAt = REPEATED;
      repeatedValue = (int) longAt(data, input.take((width + 7) >>> 3)) & mask;
    } else {
      // Some writers leave out the padding of the last group.
      long bytes = Math.min(length * width, input.end - input.position);
      packedAt = input.take(bytes);
      length = bytes == length * width ? length * 8 : bytes * 8 / width;
    }
    runStart = runEnd;
    runEnd = (int) Math.min(Integer.MAX_VALUE, runStart + length);
  }

  private void unpack(int index, int[] out, int from, int to) {
    int aligned = Math.min(to, from + (-index & 7));
    unpackSingly(index, out, from, aligned);
    int grouped = aligned;
    if (width <= 16) {
      grouped += (to - aligned) & ~7;
      int at = packedAt + ((index + 7) >>> 3) * width;
      unpackGroups(data, at, width, out, aligned, grouped);
    }
    unpackSingly(index + grouped - from, out, grouped, to);
  }

  private void unpackSingly(int index, int[] out, int from, int to) {
    long bit = 8L * packedAt + (long) index * width;
    for (int i = from; i < to; i++) {
      out[i] = (int) (longAt(data, (int) (bit >>> 3)) >>> (bit & 7)) & mask;
      bit += width;
    }
  }

  /** Unpacks groups of eight values of up to 16 bits, four values from each load. */
  private static void unpackGroups(byte[] data, int start, int width, int[] out, int from, int to) {
    int mask = (1 << width) - 1;
    int at = start;
    for (int i = from; i < to; i += 8) {
      long low = longAt(data, at);
      long high = longAt(data, at + (width >>> 1)) >>> ((width & 1) << 2);
      at += width;
      out[i] = (int) low & mask;
      out[i + 4] = (int) high & mask;
      low >>>= width;
      high >>>= width;
      out[i + 1] = (int) low & mask;
      out[i + 5] = (int) high & mask;
      low >>>= width;
      high >>>= width;
      out[i + 2] = (int) low & mask;
      out[i + 6] = (int) high & mask;
      out[i + 3] = (int) (low >>> width) & mask;
      out[i + 7] = (int) (high >>> width) & mask;
    }
  }
}
