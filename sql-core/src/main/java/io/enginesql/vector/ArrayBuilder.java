package io.enginesql.vector;

import java.util.Arrays;

/** Builds an {@link ArrayVector}: append to {@link #elements()}, then end the array. */
public final class ArrayBuilder extends VectorBuilder {
  private final VectorBuilder elements;
  private int[] starts;
  private int[] lengths;
  private int arrayStart;

  public ArrayBuilder(VectorBuilder elements, int expectedRows) {
    super(expectedRows);
    this.elements = elements;
    starts = new int[expectedRows];
    lengths = new int[expectedRows];
  }

  public VectorBuilder elements() {
    return elements;
  }

  /** Makes a row of the elements appended since the last row. */
  public void endArray() {
    reserve(1);
    starts[size] = arrayStart;
    lengths[size++] = elements.size - arrayStart;
    arrayStart = elements.size;
  }

  @Override
  public ArrayVector build() {
    return new ArrayVector(elements.build(), starts, lengths, nulls(), size);
  }

  @Override
  void appendValue(FlatVector source, int row) {
    ArrayVector arrays = (ArrayVector) source;
    int start = arrays.starts()[row];
    for (int i = 0; i < arrays.lengths()[row]; i++) {
      elements.append(arrays.elements(), start + i);
    }
    endArray();
  }

  @Override
  void appendPlaceholder() {
    arrayStart = elements.size;
    size++;
  }

  @Override
  void resize(int newCapacity) {
    starts = Arrays.copyOf(starts, newCapacity);
    lengths = Arrays.copyOf(lengths, newCapacity);
  }
}
