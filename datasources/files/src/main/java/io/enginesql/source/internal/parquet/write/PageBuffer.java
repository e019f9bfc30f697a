package io.enginesql.source.internal.parquet.write;

import io.enginesql.source.internal.parquet.page.LittleEndian;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import java.util.Arrays;
import org.apache.parquet.format.Type;

/** The bytes of a page as it is encoded. */
final class PageBuffer {
  private static final int GROUP = 8;

  private byte[] data = new byte[256];
  private int size;

  byte[] data() {
    return data;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  /** The bytes that values take when they are PLAIN. */
  static long plainSize(Type type, FlatVector values) {
    if (!(values instanceof BytesVector bytes)) {
      return (long) values.size() * (type == Type.INT32 || type == Type.FLOAT ? 4 : 8);
    }
    long total = type == Type.BYTE_ARRAY ? 4L * values.size() : 0;
    for (int row = 0; row < values.size(); row++) {
      total += bytes.lengths()[row];
    }
    return total;
  }

  void writePlain(Type type, FlatVector values) {
    reserve(plainSize(type, values));
    int count = values.size();
    if (values instanceof BytesVector bytes) {
      for (int row = 0; row < count; row++) {
        int length = bytes.lengths()[row];
        LittleEndian.putInt(data, size, length);
        size += type == Type.BYTE_ARRAY ? Integer.BYTES : 0;
        System.arraycopy(bytes.data(), bytes.starts()[row], data, size, length);
        size += length;
      }
      return;
    }
    long[] longs = ((LongVector) values).values();
    if (type == Type.BOOLEAN) {
      Arrays.fill(data, size, size + (count + 7) / 8, (byte) 0);
      for (int row = 0; row < count; row++) {
        data[size + (row >>> 3)] |= (byte) (longs[row] << (row & 7));
      }
      size += (count + 7) / 8;
      return;
    }
    // A narrow value's upper half is overwritten by the next value.
    int width = type == Type.INT32 || type == Type.FLOAT ? Integer.BYTES : Long.BYTES;
    for (int row = 0; row < count; row++) {
      LittleEndian.putLong(data, size + row * width, longs[row]);
    }
    size += count * width;
  }

  /** Writes levels behind their length, unless the column has none. */
  void writeLevels(int[] levels, int count, int greatest) {
    if (greatest > 0) {
      reserve(Integer.BYTES);
      int lengthAt = size;
      size += Integer.BYTES;
      writeHybrid(levels, count, LittleEndian.bitWidth(greatest));
      LittleEndian.putInt(data, lengthAt, size - lengthAt - Integer.BYTES);
    }
  }

  void writeIndices(int[] indices, int count, int width) {
    reserve(1);
    data[size++] = (byte) width;
    writeHybrid(indices, count, width);
  }

  private void writeHybrid(int[] values, int count, int width) {
    reserve((count / GROUP + 2L) * (width + 10));
    int packedFrom = 0;
    int at = 0;
    while (at < count) {
      int runEnd = at + 1;
      while (runEnd < count && values[runEnd] == values[at]) {
        runEnd++;
      }
      // Short repeats would break packed runs into pieces that are slower to read than they save.
      if ((runEnd - at) * width < 48 + width && runEnd < count || runEnd - at < GROUP) {
        at = Math.min(count, at + GROUP);
      } else {
        writePacked(values, packedFrom, at, width);
        writeVarint((runEnd - at) << 1);
        LittleEndian.putInt(data, size, values[at]);
        size += (width + 7) / 8;
        at = runEnd;
        packedFrom = at;
      }
    }
    writePacked(values, packedFrom, count, width);
  }

  private void writePacked(int[] values, int from, int to, int width) {
    int groups = (to - from + GROUP - 1) / GROUP;
    if (groups == 0) {
      return;
    }
    writeVarint(groups << 1 | 1);
    int end = size + groups * width;
    int at = size;
    long pending = 0;
    int bits = 0;
    for (int i = from; i < to; i++) {
      pending |= (long) values[i] << bits;
      bits += width;
      LittleEndian.putLong(data, at, pending);
      at += bits >>> 3;
      pending >>>= bits & ~7;
      bits &= 7;
    }
    Arrays.fill(data, Math.min(end, at + 1), end, (byte) 0);
    size = end;
  }

  private void writeVarint(int value) {
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      data[size++] = (byte) (rest | 0x80);
    }
    data[size++] = (byte) rest;
  }

  private void reserve(long more) {
    int needed = Math.toIntExact(size + more + LittleEndian.PADDING);
    if (needed > data.length) {
      data = Arrays.copyOf(data, Math.max(needed, Math.min(2 * data.length, 1 << 30)));
    }
  }
}
