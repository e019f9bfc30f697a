package io.enginesql.exec.internal.window;

import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.vector.FlatVector;

/**
 * Where the partition and the peers of each row begin and end, in sorted rows. An end is the
 * position after the last.
 */
record WindowRows(int[] partitionStarts, int[] partitionEnds, int[] peerStarts, int[] peerEnds) {
  static WindowRows of(int size, FlatVector[] partitionKeys, FlatVector[] orderKeys) {
    int[] partitionStarts = new int[size];
    int[] peerStarts = new int[size];
    for (int row = 1; row < size; row++) {
      Cancellation.checkAt(row);
      partitionStarts[row] = sameAsPrevious(partitionKeys, row) ? partitionStarts[row - 1] : row;
      peerStarts[row] =
          partitionStarts[row] != row && sameAsPrevious(orderKeys, row) ? peerStarts[row - 1] : row;
    }
    return new WindowRows(partitionStarts, endsOf(partitionStarts), peerStarts, endsOf(peerStarts));
  }

  int size() {
    return partitionStarts.length;
  }

  private static boolean sameAsPrevious(FlatVector[] keys, int row) {
    for (FlatVector key : keys) {
      if (key.compare(row, key, row - 1) != 0) {
        return false;
      }
    }
    return true;
  }

  private static int[] endsOf(int[] starts) {
    int[] ends = new int[starts.length];
    for (int row = starts.length - 1; row >= 0; row--) {
      ends[row] =
          row + 1 < starts.length && starts[row + 1] == starts[row] ? ends[row + 1] : row + 1;
    }
    return ends;
  }
}
