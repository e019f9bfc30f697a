package io.enginesql.vector;

import java.util.Arrays;

/** Builds a {@link DoubleVector}. */
public final class DoubleBuilder extends VectorBuilder {
  private double[] values;

  public DoubleBuilder(int expectedRows) {
    super(expectedRows);
    values = new double[expectedRows];
  }

  public void append(double value) {
    reserve(1);
    values[size++] = value;
  }

  @Override
  public DoubleVector build() {
    return new DoubleVector(values, nulls(), size);
  }

  @Override
  void appendValue(FlatVector source, int row) {
    append(source.getDouble(row));
  }

  @Override
  void appendSlots(FlatVector source, int[] rows, int count) {
    double[] from = ((DoubleVector) source).values();
    for (int i = 0; i < count; i++) {
      values[size + i] = from[rows[i]];
    }
    size += count;
  }

  @Override
  void resize(int newCapacity) {
    values = Arrays.copyOf(values, newCapacity);
  }
}
