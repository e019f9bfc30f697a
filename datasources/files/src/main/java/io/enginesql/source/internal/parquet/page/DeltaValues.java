package io.enginesql.source.internal.parquet.page;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.vector.BytesVector;
import io.enginesql.vector.LongVector;

/** Decoders for the three DELTA encodings. Each value depends on those before it. */
final class DeltaValues {
  private DeltaValues() {}

  static LongVector integers(PageCursor input, int count, boolean narrow) {
    long blockSize = input.readVarint();
    long miniBlocks = input.readVarint();
    check(
        blockSize > 0
            && blockSize <= Integer.MAX_VALUE
            && miniBlocks > 0
            && miniBlocks <= blockSize,
        "a delta block has an impossible size");
    check(input.readVarint() >= count, "a page has fewer deltas than values");
    int perMiniBlock = (int) (blockSize / miniBlocks);
    long[] values = new long[count];
    long previous = input.readZigZag();
    values[0] = previous;
    for (int done = 1; done < count; ) {
      long leastDelta = input.readZigZag();
      int widths = input.take(miniBlocks);
      for (int block = 0; block < miniBlocks && done < count; block++) {
        int width = input.data[widths + block] & 0xff;
        check(width <= Long.SIZE, "deltas are packed in more than 64 bits");
        int length = Math.min(perMiniBlock, count - done);
        // The padding of the last block may be missing.
        long needed = ((long) length * width + 7) / 8;
        long padded = Math.min((long) perMiniBlock * width / 8, input.end - input.position);
        long bit = 8L * input.take(Math.max(needed, padded));
        for (int i = 0; i < length; i++) {
          previous += leastDelta + bitsAt(input.data, bit, width);
          values[done++] = narrow ? (int) previous : previous;
          bit += width;
        }
      }
    }
    return new LongVector(values, null, count);
  }

  /** DELTA_LENGTH_BYTE_ARRAY: all lengths, then all bytes. */
  static BytesVector strings(PageCursor input, int count) {
    long[] decoded = integers(input, count, true).values();
    int[] starts = new int[count];
    int[] lengths = new int[count];
    for (int i = 0; i < count; i++) {
      starts[i] = input.take(decoded[i]);
      lengths[i] = (int) decoded[i];
    }
    return new BytesVector(input.data, starts, lengths, null, count);
  }

  /** DELTA_BYTE_ARRAY: each value shares a prefix with the one before it. */
  static BytesVector prefixedStrings(PageCursor input, int count) {
    long[] prefixes = integers(input, count, true).values();
    BytesVector suffixes = strings(input, count);
    int[] starts = new int[count];
    int[] lengths = new int[count];
    int total = 0;
    for (int i = 0; i < count; i++) {
      check(
          prefixes[i] >= 0 && prefixes[i] <= (i == 0 ? 0 : lengths[i - 1]),
          "a prefix is longer than the string that it comes from");
      starts[i] = total;
      lengths[i] = (int) prefixes[i] + suffixes.lengths()[i];
      total = Math.addExact(total, lengths[i]);
    }
    byte[] data = new byte[total];
    for (int i = 0; i < count; i++) {
      int prefix = (int) prefixes[i];
      System.arraycopy(data, starts[Math.max(0, i - 1)], data, starts[i], prefix);
      System.arraycopy(
          input.data, suffixes.starts()[i], data, starts[i] + prefix, lengths[i] - prefix);
    }
    return new BytesVector(data, starts, lengths, null, count);
  }

  private static long bitsAt(byte[] data, long bit, int width) {
    int at = (int) (bit >>> 3);
    int shift = (int) bit & 7;
    long word = LittleEndian.longAt(data, at) >>> shift;
    if (shift + width > Long.SIZE) {
      word |= (long) data[at + Long.BYTES] << -shift;
    }
    return width == Long.SIZE ? word : word & ((1L << width) - 1);
  }
}
