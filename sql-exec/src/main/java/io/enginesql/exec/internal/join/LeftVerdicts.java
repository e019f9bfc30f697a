package io.enginesql.exec.internal.join;

import io.enginesql.vector.Nulls;
import java.util.BitSet;

/**
 * What earlier parts of the right side have shown about each left row. With only one part, it holds
 * nothing.
 */
final class LeftVerdicts {
  private final BitSet matched = new BitSet();
  private final BitSet unknown = new BitSet();
  private boolean lastPart = true;
  private long batchStart;
  private long batchEnd;

  void startPart(boolean last) {
    lastPart = last;
    batchEnd = 0;
  }

  /** From now on, rows are those of the next left batch. */
  void startBatch(int size) {
    batchStart = batchEnd;
    batchEnd += size;
  }

  /** Whether a row that has no match now will never have one. */
  boolean isLastPart() {
    return lastPart;
  }

  boolean matchedBefore(int row) {
    return !matched.isEmpty() && matched.get(position(row));
  }

  void recordMatch(int row) {
    matched.set(position(row));
  }

  /** Adds what earlier parts showed to a batch's verdicts, and keeps the sum for later parts. */
  void combine(long[] matchedNow, long[] unknownNow) {
    if (lastPart && matched.isEmpty() && unknown.isEmpty()) {
      return;
    }
    for (int row = 0; row < matchedNow.length; row++) {
      if (matchedNow[row] == 1 || matchedBefore(row)) {
        matchedNow[row] = 1;
        recordMatch(row);
      } else if (Nulls.isSet(unknownNow, row) || unknown.get(position(row))) {
        Nulls.set(unknownNow, row);
        unknown.set(position(row));
      }
    }
  }

  private int position(int row) {
    return Math.toIntExact(batchStart + row);
  }
}
