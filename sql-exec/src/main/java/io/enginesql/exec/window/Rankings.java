package io.enginesql.exec.window;

import io.enginesql.udf.spi.WindowFunction;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;

/** The window functions that depend only on a row's place. */
final class Rankings {
  private Rankings() {}

  static Vector compute(WindowFunction.Ranking ranking, WindowRows rows) {
    VectorBuilder result = VectorBuilder.of(ranking.type(), rows.size());
    long denseRank = 0;
    for (int row = 0; row < rows.size(); row++) {
      int start = rows.partitionStarts()[row];
      int count = rows.partitionEnds()[row] - start;
      int rowsBeforePeers = rows.peerStarts()[row] - start;
      denseRank = (row == start ? 0 : denseRank) + (rows.peerStarts()[row] == row ? 1 : 0);
      switch (ranking.numbering()) {
        case ROW_NUMBER -> result.appendLong(row - start + 1L);
        case RANK -> result.appendLong(rowsBeforePeers + 1L);
        case DENSE_RANK -> result.appendLong(denseRank);
        case PERCENT_RANK -> result.appendDouble(count == 1 ? 0 : rowsBeforePeers / (count - 1.0));
        case CUME_DIST -> result.appendDouble((rows.peerEnds()[row] - start) / (double) count);
        case NTILE -> result.appendLong(tile(row - start, count, ranking.buckets()));
      }
    }
    return result.build();
  }

  /** Where the rows do not divide evenly, the first buckets get one more. */
  private static long tile(int place, int count, int buckets) {
    int small = count / buckets;
    int largeBuckets = count % buckets;
    int rowsInLarge = largeBuckets * (small + 1);
    return 1L
        + (place < rowsInLarge
            ? place / (small + 1)
            : largeBuckets + (place - rowsInLarge) / small);
  }
}
