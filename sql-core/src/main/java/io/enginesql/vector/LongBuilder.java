package io.enginesql.vector;

import java.util.Arrays;

/** Builds a {@link LongVector}. */
public final class LongBuilder extends VectorBuilder {
  private long[] values;

  public LongBuilder(int expectedRows) {
    super(expectedRows);
    values = new long[expectedRows];
  }

  public void append(long value) {
    reserve(1);
    values[size++] = value;
  }

  @Override
  public LongVector build() {
    return new LongVector(values, nulls(), size);
  }

  @Override
  void appendValue(FlatVector source, int row) {
    append(source.getLong(row));
  }

  @Override
  void appendSlots(FlatVector source, int[] rows, int count) {
    long[] from = ((LongVector) source).values();
    long[] to = values;
    int first = size;
    for (int i = 0; i < count; i++) {
      to[first + i] = from[rows[i]];
    }
    size += count;
  }

  @Override
  void resize(int newCapacity) {
    values = Arrays.copyOf(values, newCapacity);
  }
}
