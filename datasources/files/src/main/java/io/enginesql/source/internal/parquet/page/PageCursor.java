package io.enginesql.source.internal.parquet.page;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

/** A position in a range of a page, which refuses to pass the range's end. */
final class PageCursor {
  final byte[] data;
  final int end;
  int position;

  PageCursor(byte[] data, int start, int end) {
    check(start <= end, "a part of a page has a negative length");
    this.data = data;
    this.position = start;
    this.end = end;
  }

  /** Moves past some bytes and returns where they start. */
  int take(long length) {
    check(length >= 0 && length <= end - position, "a page ends before its values do");
    int start = position;
    position += (int) length;
    return start;
  }

  PageCursor slice(long length) {
    int start = take(length);
    return new PageCursor(data, start, position);
  }

  /** The range that a four-byte length introduces. */
  PageCursor prefixedSlice() {
    return slice(LittleEndian.intAt(data, take(Integer.BYTES)));
  }

  int readByte() {
    return data[take(1)] & 0xff;
  }

  long readVarint() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      int next = readByte();
      value |= (long) (next & 0x7f) << shift;
      if (next < 0x80) {
        return value;
      }
    }
  }

  long readZigZag() {
    long value = readVarint();
    return (value >>> 1) ^ -(value & 1);
  }
}
