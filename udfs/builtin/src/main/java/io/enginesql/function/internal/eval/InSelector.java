package io.enginesql.function.internal.eval;

import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import java.util.Arrays;

/** Looks the first column of a batch up in a hash set of constants. */
final class InSelector implements Selector {
  private static final int EMPTY = -1;

  private final FlatVector members;
  private final int[] slots;

  InSelector(FlatVector members) {
    this.members = members;
    // Sparse, so that most misses end at the first slot.
    slots = new int[Integer.highestOneBit(Math.max(16, members.size())) * 8];
    Arrays.fill(slots, EMPTY);
    for (int member = 0; member < members.size(); member++) {
      slots[find(members, member)] = member;
    }
  }

  @Override
  public int select(Batch operands, int[] selected) {
    FlatVector values = operands.column(0).flatten();
    int count = 0;
    for (int row = 0; row < operands.size(); row++) {
      if (!values.isNull(row) && slots[find(values, row)] != EMPTY) {
        selected[count++] = row;
      }
    }
    return count;
  }

  /** The slot that holds the value, or the empty one where it would go. */
  private int find(FlatVector values, int row) {
    int mask = slots.length - 1;
    int slot = (int) (values.hashValue(row) >>> 32) & mask;
    while (slots[slot] != EMPTY && values.compareValue(row, members, slots[slot]) != 0) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
