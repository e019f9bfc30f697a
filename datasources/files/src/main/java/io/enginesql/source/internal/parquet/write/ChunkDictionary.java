package io.enginesql.source.internal.parquet.write;

import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongBuilder;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.VectorBuilder;
import java.util.Arrays;

/** Numbers the distinct physical values of a chunk. */
final class ChunkDictionary {
  private final VectorBuilder entries;
  private FlatVector built;

  /** An entry's number plus one, or zero for a free slot. */
  private int[] slots = new int[256];

  /** For each entry its value if that is a long, and otherwise its hash. */
  private long[] keys = new long[64];

  ChunkDictionary(boolean bytes) {
    entries = bytes ? new BytesBuilder(16) : new LongBuilder(16);
    built = entries.build();
  }

  FlatVector entries() {
    return entries.build();
  }

  int[] encode(FlatVector values) {
    int[] indices = new int[values.size()];
    if (values instanceof BytesVector bytes) {
      for (int row = 0; row < indices.length; row++) {
        indices[row] = indexOf(bytes, row);
      }
    } else {
      long[] longs = ((LongVector) values).values();
      for (int row = 0; row < indices.length; row++) {
        indices[row] = indexOf(longs[row]);
      }
    }
    return indices;
  }

  private int indexOf(long value) {
    int slot = slotOf(value);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (keys[slots[slot] - 1] == value) {
        return slots[slot] - 1;
      }
    }
    entries.appendLong(value);
    return register(slot, value);
  }

  private int indexOf(BytesVector values, int row) {
    long hash = values.hashValue(row);
    int slot = slotOf(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int index = slots[slot] - 1;
      if (keys[index] == hash && values.equalValue(row, (BytesVector) built, index)) {
        return index;
      }
    }
    entries.append(values, row);
    built = entries.build();
    return register(slot, hash);
  }

  private int slotOf(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1));
  }

  private int register(int slot, long key) {
    int size = entries.size();
    keys[size - 1] = key;
    slots[slot] = size;
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      slots = new int[2 * slots.length];
      for (int index = 0; index < size; index++) {
        int free = slotOf(keys[index]);
        while (slots[free] != 0) {
          free = (free + 1) & (slots.length - 1);
        }
        slots[free] = index + 1;
      }
    }
    return size - 1;
  }
}
