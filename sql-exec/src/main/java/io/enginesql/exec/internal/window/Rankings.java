package io.enginesql.exec.internal.window;

import io.enginesql.core.error.SqlException;
import io.enginesql.udf.spi.WindowFunction;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;

/** The window functions that depend only on a row's place. */
final class Rankings {
  private final WindowFunction.Ranking ranking;
  private long denseRank;

  Rankings(WindowFunction.Ranking ranking) {
    this.ranking = ranking;
  }

  static Vector compute(WindowFunction.Ranking ranking, WindowRows rows) {
    Rankings rankings = new Rankings(ranking);
    VectorBuilder result = VectorBuilder.of(ranking.type(), rows.size());
    for (int row = 0; row < rows.size(); row++) {
      int start = rows.partitionStarts()[row];
      rankings.append(
          result,
          row - start,
          rows.peerStarts()[row] - start,
          rows.peerEnds()[row] - start,
          rows.partitionEnds()[row] - start);
    }
    return result.build();
  }

  /** Appends the value of the next row. Places count from the start of its partition. */
  void append(VectorBuilder result, long place, long peerStart, long peerEnd, long count) {
    denseRank = (place == 0 ? 0 : denseRank) + (peerStart == place ? 1 : 0);
    switch (ranking.numbering()) {
      case ROW_NUMBER -> result.appendLong(asInteger(place + 1));
      case RANK -> result.appendLong(asInteger(peerStart + 1));
      case DENSE_RANK -> result.appendLong(asInteger(denseRank));
      case PERCENT_RANK -> result.appendDouble(count == 1 ? 0 : peerStart / (count - 1.0));
      case CUME_DIST -> result.appendDouble(peerEnd / (double) count);
      case NTILE -> result.appendLong(tile(place, count, ranking.buckets()));
    }
  }

  private static long asInteger(long rank) {
    if (rank > Integer.MAX_VALUE) {
      throw new SqlException(
          "ARITHMETIC_OVERFLOW", "A partition of a window has more rows than an INT can number.");
    }
    return rank;
  }

  /** Where the rows do not divide evenly, the first buckets get one more. */
  private static long tile(long place, long count, int buckets) {
    long small = count / buckets;
    long largeBuckets = count % buckets;
    long rowsInLarge = largeBuckets * (small + 1);
    return 1
        + (place < rowsInLarge
            ? place / (small + 1)
            : largeBuckets + (place - rowsInLarge) / small);
  }
}
