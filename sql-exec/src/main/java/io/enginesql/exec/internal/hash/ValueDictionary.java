package io.enginesql.exec.internal.hash;

import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.types.DataType;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;

/** Numbers the distinct values of a type that does not fit a long. Null is number 0. */
final class ValueDictionary {
  private static final long CODE_BITS = 0xFFFF_FFFFL;

  private final VectorBuilder builder;
  private FlatVector values;
  // The upper half of a value's hash, and its code in the lower half. Zero is an empty slot.
  private long[] slots = new long[64];

  ValueDictionary(DataType type) {
    builder = VectorBuilder.of(type, 16);
    builder.appendNull();
    values = builder.build();
  }

  FlatVector values() {
    return values;
  }

  long retainedBytes() {
    return values.retainedBytes() + 8L * slots.length;
  }

  /**
   * Writes the number of the value in each of the given rows. Each step is done for all rows before
   * the next, so that their cache misses overlap.
   */
  void codes(FlatVector source, int[] rows, int count, boolean inserting, long[] codes) {
    if (source instanceof BytesVector bytes && bytes.data().length > 0) {
      for (int i = 0; i < count; i++) {
        codes[i] =
            bytes.data()[Math.min(bytes.starts()[rows[i]], bytes.data().length - 1)]
                + bytes.lengths()[rows[i]];
      }
    }
    for (int i = 0; i < count; i++) {
      codes[i] = source.hash(rows[i]) & ~CODE_BITS;
    }
    long[] table = slots;
    for (int i = 0; i < count; i++) {
      codes[i] |= table[home(codes[i], table)] & CODE_BITS;
    }
    for (int i = 0; i < count; i++) {
      codes[i] =
          source.isNull(rows[i]) ? 0 : code(source, rows[i], codes[i] & ~CODE_BITS, inserting);
    }
  }

  /** The value's number. A new value is added, or else is {@link KeyTable#ABSENT}. */
  int code(FlatVector source, int row, boolean inserting) {
    return source.isNull(row)
        ? 0
        : code(source, row, source.hashValue(row) & ~CODE_BITS, inserting);
  }

  private int code(FlatVector source, int row, long hash, boolean inserting) {
    int mask = slots.length - 1;
    int slot = home(hash, slots);
    for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
      if ((entry & ~CODE_BITS) == hash && holds((int) entry, source, row)) {
        return (int) entry;
      }
      slot = (slot + 1) & mask;
    }
    return inserting ? add(source, row, hash, slot) : KeyTable.ABSENT;
  }

  private boolean holds(int code, FlatVector source, int row) {
    return source instanceof BytesVector bytes
        ? bytes.equalValue(row, (BytesVector) values, code)
        : source.compareValue(row, values, code) == 0;
  }

  private int add(FlatVector source, int row, long hash, int slot) {
    int code = builder.size();
    Cancellation.checkAt(code);
    builder.append(source, row);
    values = builder.build();
    slots[slot] = hash | code;
    if (code > slots.length / 2) {
      grow();
    }
    return code;
  }

  private void grow() {
    long[] larger = new long[slots.length * 2];
    for (long entry : slots) {
      if (entry != 0) {
        int slot = home(entry, larger);
        while (larger[slot] != 0) {
          slot = (slot + 1) & (larger.length - 1);
        }
        larger[slot] = entry;
      }
    }
    slots = larger;
  }

  private static int home(long hash, long[] table) {
    return (int) (hash >>> 32) & (table.length - 1);
  }
}
