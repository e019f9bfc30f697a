package io.enginesql.vector;

import java.util.Arrays;

/** Builds a {@link BytesVector}. A value is appended whole, or written in pieces and then ended. */
public final class BytesBuilder extends VectorBuilder {
  private byte[] data;
  private int[] starts;
  private int[] lengths;
  private int valueStart;
  private int position;

  public BytesBuilder(int expectedRows) {
    super(expectedRows);
    data = new byte[Math.min(expectedRows, 1 << 20) * 8];
    starts = new int[expectedRows];
    lengths = new int[expectedRows];
  }

  public void append(byte[] source, int start, int length) {
    write(source, start, length);
    endValue();
  }

  public void write(Bytes piece) {
    write(piece.data(), piece.start(), piece.length());
  }

  public void write(byte[] source, int start, int length) {
    reserveBytes(length);
    System.arraycopy(source, start, data, position, length);
    position += length;
  }

  public void write(int oneByte) {
    reserveBytes(1);
    data[position++] = (byte) oneByte;
  }

  /** Makes a row of the pieces written since the last row. */
  public void endValue() {
    reserve(1);
    starts[size] = valueStart;
    lengths[size++] = position - valueStart;
    valueStart = position;
  }

  @Override
  public BytesVector build() {
    return new BytesVector(data, starts, lengths, nulls(), size);
  }

  @Override
  void appendValue(FlatVector source, int row) {
    BytesVector bytes = (BytesVector) source;
    append(bytes.data(), bytes.starts()[row], bytes.lengths()[row]);
  }

  @Override
  void appendSlots(FlatVector source, int[] rows, int count) {
    BytesVector bytes = (BytesVector) source;
    int[] sourceStarts = bytes.starts();
    int[] sourceLengths = bytes.lengths();
    long total = 0;
    for (int i = 0; i < count; i++) {
      total += sourceLengths[rows[i]];
    }
    reserveBytes(total);
    int next = position;
    for (int i = 0; i < count; i++) {
      int length = sourceLengths[rows[i]];
      System.arraycopy(bytes.data(), sourceStarts[rows[i]], data, next, length);
      starts[size + i] = next;
      lengths[size + i] = length;
      next += length;
    }
    size += count;
    position = next;
    valueStart = next;
  }

  @Override
  void appendPlaceholder() {
    position = valueStart;
    size++;
  }

  @Override
  void resize(int newCapacity) {
    starts = Arrays.copyOf(starts, newCapacity);
    lengths = Arrays.copyOf(lengths, newCapacity);
  }

  private void reserveBytes(long more) {
    if (more > data.length - position) {
      data = Arrays.copyOf(data, grownCapacity(data.length, position + more));
    }
  }
}
