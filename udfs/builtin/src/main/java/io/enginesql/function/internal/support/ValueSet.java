package io.enginesql.function.internal.support;

import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.util.Arrays;

/** Numbers distinct values, null among them, in the order they come. It copies none of them. */
public final class ValueSet {
  private static final int FIRST_CAPACITY = 16;

  private FlatVector[] vectors = new FlatVector[FIRST_CAPACITY];
  private int[] rows = new int[FIRST_CAPACITY];
  // Each slot holds a value's number plus one.
  private int[] slots = new int[2 * FIRST_CAPACITY];
  private int size;

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
    if (slots.length > 2 * FIRST_CAPACITY) {
      slots = new int[2 * FIRST_CAPACITY];
    } else {
      Arrays.fill(slots, 0);
    }
  }

  /** The number of a value, or -1. */
  public int find(FlatVector vector, int row) {
    return slots[slot(vector, row)] - 1;
  }

  /** Adds a value, and says whether it is new. */
  public boolean add(FlatVector vector, int row) {
    int slot = slot(vector, row);
    if (slots[slot] != 0) {
      return false;
    }
    if (size == rows.length) {
      vectors = Arrays.copyOf(vectors, 2 * size);
      rows = Arrays.copyOf(rows, 2 * size);
    }
    vectors[size] = vector;
    rows[size] = row;
    slots[slot] = ++size;
    if (2 * size > slots.length) {
      slots = new int[4 * slots.length];
      for (int number = 0; number < size; number++) {
        slots[slot(vectors[number], rows[number])] = number + 1;
      }
    }
    return true;
  }

  public void addAll(Items items) {
    for (int i = items.start(); i < items.end(); i++) {
      add(items.values(), i);
    }
  }

  /** Appends the value of that number. */
  public void appendTo(VectorBuilder out, int number) {
    if (vectors[number] instanceof DoubleVector doubles && !doubles.isNull(rows[number])) {
      // One value stands for both zeros, and it is the positive one.
      out.appendDouble(doubles.getDouble(rows[number]) + 0.0);
    } else {
      out.append(vectors[number], rows[number]);
    }
  }

  private int slot(FlatVector vector, int row) {
    int mask = slots.length - 1;
    int slot = (int) (vector.hash(row) >>> Integer.SIZE) & mask;
    while (slots[slot] != 0
        && vectors[slots[slot] - 1].compare(rows[slots[slot] - 1], vector, row) != 0) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
