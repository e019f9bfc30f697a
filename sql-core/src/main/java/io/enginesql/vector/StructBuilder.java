package io.enginesql.vector;

import java.util.Arrays;

/** Builds a {@link StructVector}: append one value to each {@link #field}, then end the struct. */
public final class StructBuilder extends VectorBuilder {
  private final VectorBuilder[] fields;

  public StructBuilder(VectorBuilder[] fields, int expectedRows) {
    super(expectedRows);
    this.fields = fields;
  }

  public VectorBuilder field(int index) {
    return fields[index];
  }

  public void endStruct() {
    reserve(1);
    size++;
  }

  @Override
  public void removeLast() {
    super.removeLast();
    for (VectorBuilder field : fields) {
      field.removeLast();
    }
  }

  @Override
  public StructVector build() {
    return new StructVector(
        Arrays.stream(fields).map(VectorBuilder::build).toArray(FlatVector[]::new), nulls(), size);
  }

  @Override
  void appendValue(FlatVector source, int row) {
    for (int i = 0; i < fields.length; i++) {
      fields[i].append(((StructVector) source).field(i), row);
    }
    endStruct();
  }

  @Override
  void appendSlots(FlatVector source, int[] rows, int count) {
    for (int i = 0; i < fields.length; i++) {
      fields[i].append(((StructVector) source).field(i), rows, count);
    }
    size += count;
  }

  @Override
  void appendPlaceholder() {
    // A struct that was given up half-way has some of its fields already.
    for (VectorBuilder field : fields) {
      if (field.size == size) {
        field.appendNull();
      }
    }
    size++;
  }

  @Override
  void resize(int newCapacity) {
    // Each field grows by itself.
  }
}
