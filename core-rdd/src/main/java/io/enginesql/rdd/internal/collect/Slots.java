package io.enginesql.rdd.internal.collect;

import io.enginesql.rdd.internal.serial.SizeEstimator;
import java.util.Arrays;
import java.util.Objects;

/**
 * A growing array of values. While they are all Long, all Integer or all Double it holds them
 * unboxed, which leaves the collector nothing to trace or copy.
 */
final class Slots<T> {
  private static final int INITIAL_CAPACITY = 16;
  private static final int SAMPLES = 24;
  private static final long[] NO_NUMBERS = {};
  private static final Object[] NO_OBJECTS = {};

  private enum Kind {
    LONG,
    INTEGER,
    DOUBLE,
    OBJECT
  }

  private Kind kind = Kind.OBJECT;
  private long[] numbers = NO_NUMBERS;
  private Object[] objects = NO_OBJECTS;
  private int capacity;
  private int size;
  private int lastWritten;
  private long writes;
  private long writesAtNextSample;
  private double bytesPerWrite;

  int size() {
    return size;
  }

  void add(T value) {
    if (size == capacity) {
      grow(value);
    }
    set(size++, value);
  }

  private void grow(T value) {
    if (capacity == 0) {
      kind = kindOf(value);
    }
    capacity = Math.max(INITIAL_CAPACITY, Math.multiplyExact(capacity, 2));
    if (kind == Kind.OBJECT) {
      objects = Arrays.copyOf(objects, capacity);
    } else {
      numbers = Arrays.copyOf(numbers, capacity);
    }
  }

  private static Kind kindOf(Object value) {
    if (value instanceof Long) {
      return Kind.LONG;
    }
    if (value instanceof Integer) {
      return Kind.INTEGER;
    }
    return value instanceof Double ? Kind.DOUBLE : Kind.OBJECT;
  }

  private static long bitsOf(Object number) {
    if (number instanceof Long whole) {
      return whole;
    }
    return number instanceof Integer whole ? whole : Double.doubleToLongBits((Double) number);
  }

  void set(int index, T value) {
    if (kind != Kind.OBJECT) {
      if (kindOf(value) == kind) {
        numbers[index] = bitsOf(value);
        return;
      }
      box();
    }
    objects[index] = value;
    lastWritten = index;
    writes++;
  }

  private void box() {
    Object[] boxed = new Object[capacity];
    for (int i = 0; i < size; i++) {
      boxed[i] = get(i);
    }
    objects = boxed;
    numbers = NO_NUMBERS;
    kind = Kind.OBJECT;
  }

  @SuppressWarnings("unchecked")
  T get(int index) {
    if (kind == Kind.OBJECT) {
      return (T) objects[index];
    }
    long bits = numbers[index];
    if (kind == Kind.LONG) {
      return (T) Long.valueOf(bits);
    }
    if (kind == Kind.INTEGER) {
      return (T) Integer.valueOf((int) bits);
    }
    return (T) Double.valueOf(Double.longBitsToDouble(bits));
  }

  boolean holds(int index, T value) {
    if (kind == Kind.OBJECT) {
      return Objects.equals(value, objects[index]);
    }
    return kindOf(value) == kind && numbers[index] == bitsOf(value);
  }

  /** The heap held. Objects are sampled ever more rarely, and extrapolated in between. */
  long bytes() {
    if (kind != Kind.OBJECT || size == 0) {
      return 8L * capacity;
    }
    if (writes >= writesAtNextSample) {
      // The latest value is measured apart, as it is the likeliest to be a hot key's giant.
      long total = SizeEstimator.estimate(objects[lastWritten]);
      int step = Math.max(1, size / SAMPLES);
      for (int i = step / 2; i < size; i += step) {
        total += i == lastWritten ? 0 : step * SizeEstimator.estimate(objects[i]);
      }
      bytesPerWrite = (double) total / writes;
      writesAtNextSample = writes + writes / 4;
    }
    return 4L * capacity + (long) (bytesPerWrite * writes);
  }
}
