package io.enginesql.vector;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds a {@link WideVector}, with upper halves only once a value needs them. */
public final class WideBuilder extends VectorBuilder {
  private long @Nullable [] high;
  private long[] low;

  public WideBuilder(int expectedRows) {
    super(expectedRows);
    low = new long[expectedRows];
  }

  public void append(long value) {
    append(value >> 63, value);
  }

  public void append(long upper, long lower) {
    reserve(1);
    if (high == null && upper != lower >> 63) {
      high = Arrays.stream(low).map(value -> value >> 63).toArray();
    }
    if (high != null) {
      high[size] = upper;
    }
    low[size++] = lower;
  }

  @Override
  public WideVector build() {
    return new WideVector(high, low, nulls(), size);
  }

  @Override
  void appendValue(FlatVector source, int row) {
    WideVector wide = (WideVector) source;
    append(wide.high(row), wide.low()[row]);
  }

  @Override
  void appendSlots(FlatVector source, int[] rows, int count) {
    WideVector wide = (WideVector) source;
    if (high != null || wide.high() != null) {
      super.appendSlots(source, rows, count);
      return;
    }
    long[] from = wide.low();
    for (int i = 0; i < count; i++) {
      low[size + i] = from[rows[i]];
    }
    size += count;
  }

  @Override
  void resize(int newCapacity) {
    low = Arrays.copyOf(low, newCapacity);
    if (high != null) {
      high = Arrays.copyOf(high, newCapacity);
    }
  }
}
